import { mount } from 'svelte';
import './editor/base.css';
import App from './editor/shell/App.svelte';
import { loadTheRest, openFirstDesign } from './editor/startUp.ts';

void openFirstDesign().then(() => {
  document.getElementById('opening')?.remove();
  mount(App, { target: document.body });
  return loadTheRest();
});
