import { wrap, type Remote } from 'comlink';
import type { Design } from '../../design/model/design.ts';
import { toasts } from '../../workspace/base/notices.svelte.ts';
import type { Analyst } from './analyst.ts';
import type { Reader } from './reader.ts';

// The heavy libraries live in two workers, off the first load and off the keystroke's path.

function connect<Api>(worker: Worker): Remote<Api> {
  worker.addEventListener('error', () => {
    const action = { label: 'Reload', run: () => location.reload() };
    toasts.show({ message: 'A part of the app did not load.', isError: true, action });
  });
  return wrap<Api>(worker);
}

let readerClient: Remote<Reader> | undefined;

export function reader(): Remote<Reader> {
  readerClient ??= connect(new Worker(new URL('./reader.ts', import.meta.url), { type: 'module' }));
  return readerClient;
}

let analystClient: Remote<Analyst> | undefined;
let sent: Design | undefined;

/** Call it anew for each job. Tables can be large, so they travel only when they have changed. */
export function analystFor(design: Design): Remote<Analyst> {
  analystClient ??= connect(
    new Worker(new URL('./analyst.ts', import.meta.url), { type: 'module' }),
  );
  if (design !== sent) {
    const keepsTables = !!sent && design.tables === sent.tables;
    void analystClient.use(
      JSON.stringify(keepsTables ? { ...design, tables: undefined } : design),
      keepsTables,
    );
    sent = design;
  }
  return analystClient;
}
