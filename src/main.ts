import { mount } from 'svelte';
import './editor/styles/theme.css';
import './editor/styles/controls.css';
import './editor/styles/layout.css';
import App from './editor/shell/App.svelte';
import { createApp, loadTheRest } from './editor/startUp.ts';
import { isPresentation } from './workspace/address.ts';

async function startEditor(): Promise<void> {
  const app = await createApp();
  document.getElementById('opening')?.remove();
  mount(App, { target: document.body, props: { app } });
  if (!CSS.supports('field-sizing', 'content')) {
    void import('./editor/browser/growTextBoxes.ts').then(({ growTextBoxes }) => growTextBoxes());
  }
  await loadTheRest(app);
}

async function startPresentation(fragment: string): Promise<void> {
  const { present } = await import('./editor/present.ts');
  await present(fragment);
}

const fragment = location.hash.slice(1);
void (isPresentation(fragment) ? startPresentation(fragment) : startEditor());
