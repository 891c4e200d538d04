import type { Notices } from '../../workspace/base/notices.svelte.ts';

export function reportNotLoaded(notices: Notices): void {
  const action = { label: 'Reload', run: () => location.reload() };
  notices.show({ message: 'A part of the app did not load.', isError: true, action });
}
