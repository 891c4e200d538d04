import { mount } from 'svelte';
import './editor/styles/theme.css';
import './editor/styles/controls.css';
import './editor/styles/layout.css';
import { growTextBoxes } from './editor/browser/growTextBoxes.ts';
import App from './editor/shell/App.svelte';
import { createApp, loadTheRest } from './editor/startUp.ts';

void createApp().then((app) => {
  document.getElementById('opening')?.remove();
  mount(App, { target: document.body, props: { app } });
  growTextBoxes();
  return loadTheRest(app);
});
