import type { Remote } from 'comlink';
import type { Design } from '../../design/model/design.ts';
import type { Analyst, Reader } from '../../workspace/base/environment.ts';
import { BULKY_KEYS } from '../../workspace/storage/records.ts';
import type { AnalystJobs } from './analyst.ts';
import type { ReaderJobs } from './reader.ts';

type Job<Jobs, Result> = (jobs: Remote<Jobs>) => Promise<Result>;

/** The heavy libraries live in two workers, off the first load and off the keystroke's path. */
export class Workers {
  /** Called when a worker's script does not load. */
  onerror: () => void = () => undefined;

  readonly reader: Reader = {
    open: (source) => this.#read((jobs) => jobs.open(source)),
    stored: (json) => this.#read((jobs) => jobs.stored(json)),
    faultIn: (json) => this.#read((jobs) => jobs.faultIn(json)),
    kindOf: (file) => this.#read((jobs) => jobs.kindOf(file)),
    table: (source, options) => this.#read((jobs) => jobs.table(source, options)),
    pasted: (text) => this.#read(async (jobs) => jobs.pasted(text)),
    pack: (design) => this.#read((jobs) => jobs.pack(design)),
    unpack: (packed) => this.#read((jobs) => jobs.unpack(packed)),
    typedXml: (text) => this.#read(async (jobs) => jobs.typedXml(text)),
  };

  readonly analyst: Analyst = {
    code: (design, request) => this.analyse(design, (jobs) => jobs.code(request)),
    problems: (design) => this.analyse(design, (jobs) => jobs.problems()),
  };

  #readerClient: Promise<Remote<ReaderJobs>> | undefined;
  #analystClient: Promise<Remote<AnalystJobs>> | undefined;
  #sent: Design | undefined;

  /** Runs a job on this design. Tables and images travel only when they have changed. */
  async analyse<Result>(design: Design, job: Job<AnalystJobs, Result>): Promise<Result> {
    this.#analystClient ??= this.#connect<AnalystJobs>(
      new Worker(new URL('./analyst.ts', import.meta.url), { type: 'module' }),
    );
    const analyst = await this.#analystClient;
    if (design !== this.#sent) {
      const sent = this.#sent;
      const kept = BULKY_KEYS.filter((key) => sent && design[key] === sent[key]);
      const blanks = Object.fromEntries(kept.map((key) => [key, undefined]));
      void analyst.use(JSON.stringify({ ...design, ...blanks }), kept);
      this.#sent = design;
    }
    return job(analyst);
  }

  /** Call it when a file is about to be read, so that the worker loads beside the code that asks it. */
  startReader(): void {
    // The first job reports a failure.
    this.#reader().catch(() => undefined);
  }

  #reader(): Promise<Remote<ReaderJobs>> {
    this.#readerClient ??= this.#connect<ReaderJobs>(
      new Worker(new URL('./reader.ts', import.meta.url), { type: 'module' }),
    );
    return this.#readerClient;
  }

  async #read<Result>(job: Job<ReaderJobs, Result>): Promise<Result> {
    return job(await this.#reader());
  }

  async #connect<Jobs>(worker: Worker): Promise<Remote<Jobs>> {
    worker.addEventListener('error', () => this.onerror());
    const { wrap } = await import('comlink');
    return wrap<Jobs>(worker);
  }
}
