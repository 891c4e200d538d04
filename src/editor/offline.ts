import { toasts } from '../workspace/base/notices.svelte.ts';
import { autosave } from '../workspace/storage/autosave.svelte.ts';

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Caches the whole app, and offers each new version once it has arrived. */
export async function workOffline(): Promise<void> {
  // Browsers have service workers only on https and on localhost.
  const registration = await navigator.serviceWorker?.register('sw.js').catch(() => undefined);
  if (!registration) return;

  const offerUpdate = (): void => {
    const { waiting, active } = registration;
    if (!waiting || !active) return;
    const run = async (): Promise<void> => {
      await autosave.flush();
      waiting.postMessage({ type: 'SKIP_WAITING' });
      if (waiting.state === 'activated') location.reload();
      navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    };
    toasts.show({
      message: 'A new version is ready.',
      isLasting: true,
      action: { label: 'Reload', run },
    });
  };
  const watchInstall = (): void =>
    registration.installing?.addEventListener('statechange', offerUpdate);

  offerUpdate();
  watchInstall();
  registration.addEventListener('updatefound', watchInstall);
  setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
}
