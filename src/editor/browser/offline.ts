const CHECK_EVERY_MS = 60 * 60 * 1000;

/**
 * Caches the whole app, and calls `offerUpdate` when a new version has arrived.
 * `takeUpdate` reloads the page, so save before calling it.
 */
export async function workOffline(offerUpdate: (takeUpdate: () => void) => void): Promise<void> {
  const registration = await register();
  if (!registration) return;

  let offered: ServiceWorker | undefined;
  const offerIfWaiting = (): void => {
    const { waiting, active } = registration;
    if (!waiting || !active || waiting === offered) return;
    offered = waiting;
    offerUpdate(() => reloadIntoNewest(registration));
  };
  const watchInstall = (): void =>
    registration.installing?.addEventListener('statechange', offerIfWaiting);

  offerIfWaiting();
  watchInstall();
  registration.addEventListener('updatefound', watchInstall);
  setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
}

async function register(): Promise<ServiceWorkerRegistration | undefined> {
  try {
    return await navigator.serviceWorker.register('sw.js');
  } catch {
    // Browsers have no service workers on plain http, or while cookies are blocked.
    return undefined;
  }
}

function reloadIntoNewest({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) {
    // Another tab has taken the update already.
    location.reload();
    return;
  }
  waiting.addEventListener('statechange', () => location.reload(), { once: true });
  waiting.postMessage({ type: 'SKIP_WAITING' });
}
