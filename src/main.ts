import { mount } from 'svelte';
import './editor/styles/theme.css';
import './editor/styles/controls.css';
import './editor/styles/layout.css';
import App from './editor/shell/App.svelte';
import { loadTheRest, openFirstDesign } from './editor/startUp.ts';

void openFirstDesign().then(() => {
  document.getElementById('opening')?.remove();
  mount(App, { target: document.body });
  return loadTheRest();
});
