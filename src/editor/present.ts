// A link to a prototype. No workspace is made, so nothing can reach the viewer's storage.
import { mount } from 'svelte';
import { messageOf, Notices } from '../workspace/base/notices.svelte.ts';
import { CLOCK } from './browser/clock.ts';
import { webSettings } from './browser/webStorage.ts';
import Presentation from './shell/Presentation.svelte';
import RefusedLink from './shell/RefusedLink.svelte';
import { Workers } from './workers/clients.ts';

const NOT_LOADED = 'A part of the app did not load. Reload the page.';

export async function present(fragment: string): Promise<void> {
  // The next address may be the designer's, or another prototype's.
  addEventListener('hashchange', () => location.reload());
  const theme = webSettings('localStorage').get('theme');
  if (theme) document.documentElement.dataset.theme = theme;

  const target = document.body;
  const packed = new URLSearchParams(fragment).get('design') ?? '';
  const workers = new Workers();
  const notices = new Notices(CLOCK);
  const workerFailure = new Promise<never>((_, reject) => {
    workers.onerror = () => reject(new Error(NOT_LOADED));
  });
  try {
    const design = await Promise.race([workers.reader.unpack(packed), workerFailure]);
    workers.onerror = () => notices.show({ message: NOT_LOADED, isError: true });
    mount(Presentation, { target, props: { design, packed, workers, notices } });
  } catch (error) {
    mount(RefusedLink, { target, props: { reason: messageOf(error) } });
  }
  target.querySelector('#opening')?.remove();
}
