import { wrap, type Remote } from 'comlink';
import type { Design } from '../../design/model/design.ts';
import type { Analyst, Reader } from '../../workspace/base/environment.ts';
import { BULKY_KEYS } from '../../workspace/storage/records.ts';
import type { AnalystJobs } from './analyst.ts';
import type { ReaderJobs } from './reader.ts';

/** The heavy libraries live in two workers, off the first load and off the keystroke's path. */
export class Workers {
  /** Called when a worker's script does not load. */
  onerror: () => void = () => undefined;

  readonly reader: Reader = {
    open: (source) => this.#reader().open(source),
    stored: (json) => this.#reader().stored(json),
    faultIn: (json) => this.#reader().faultIn(json),
    kindOf: (file) => this.#reader().kindOf(file),
    table: (source, options) => this.#reader().table(source, options),
    pasted: (text) => this.#reader().pasted(text),
    pack: (design) => this.#reader().pack(design),
    unpack: (packed) => this.#reader().unpack(packed),
    typedXml: (text) => this.#reader().typedXml(text),
  };

  readonly analyst: Analyst = {
    code: (design, request) => this.analystFor(design).code(request),
    problems: (design) => this.analystFor(design).problems(),
  };

  #readerClient: Remote<ReaderJobs> | undefined;
  #analystClient: Remote<AnalystJobs> | undefined;
  #sent: Design | undefined;

  /** Call it anew for each job. Tables and images travel only when they have changed. */
  analystFor(design: Design): Remote<AnalystJobs> {
    this.#analystClient ??= this.#connect<AnalystJobs>(
      new Worker(new URL('./analyst.ts', import.meta.url), { type: 'module' }),
    );
    if (design !== this.#sent) {
      const sent = this.#sent;
      const kept = BULKY_KEYS.filter((key) => sent && design[key] === sent[key]);
      const blanks = Object.fromEntries(kept.map((key) => [key, undefined]));
      void this.#analystClient.use(JSON.stringify({ ...design, ...blanks }), kept);
      this.#sent = design;
    }
    return this.#analystClient;
  }

  #reader(): Remote<ReaderJobs> {
    this.#readerClient ??= this.#connect<ReaderJobs>(
      new Worker(new URL('./reader.ts', import.meta.url), { type: 'module' }),
    );
    return this.#readerClient;
  }

  #connect<Jobs>(worker: Worker): Remote<Jobs> {
    worker.addEventListener('error', () => this.onerror());
    return wrap<Jobs>(worker);
  }
}
