<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { screenAt } from '../../design/model/design.ts';
  import { paragraphAround } from '../../design/text/richText.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import type { DragSource } from '../drag/nativeDrag.ts';
  import { locateKey } from '../../protocol/packet/walk.ts';
  import { drawnAround } from './drawn.ts';
  import { imageDrop } from './imageDrop.ts';
  import { Marks } from './marks.ts';
  import { TextEditing } from './textEditing.ts';
  import './marks.css';
  import TypingCatcher from './TypingCatcher.svelte';

  /** What it holds draws the screens, each in an element with `data-screen`. This edits them. */
  const { children }: { children: Snippet } = $props();
  const app = getApp();
  const { workspace, view, panels, dragging } = app;
  const { notices } = workspace;
  const current = getOpenDesign();
  const { outline } = current;

  let canvas = $state<HTMLElement>();
  let catcher = $state<ReturnType<typeof TypingCatcher>>();
  const marks = $derived(canvas && new Marks(canvas));
  const textEditing = $derived(canvas && new TextEditing(current, canvas, focus));

  $effect(() => panels.register('preview', { focus, editText }));
  $effect(() => void notices.idle().then(() => textEditing?.load()));

  $effect(() => {
    void [current.preview, view.isSideBySide, view.isAlone, view.stress];
    marks?.select(current.selected);
    textEditing?.inline?.follow();
  });

  $effect(() => {
    void current.keys;
    void tick().then(() => marks?.revealSelection());
  });

  $effect(() => () => textEditing?.inline?.stop());

  /** With one element selected, typing replaces its text. A finger must not raise the keyboard. */
  function focus(): void {
    if (current.single && !matchMedia('(pointer: coarse)').matches) catcher?.focus();
    else canvas?.querySelector<HTMLElement>(`[data-preview]`)?.focus({ preventScroll: true });
  }

  /** With no text to edit in place, goes to the inspector. */
  async function editText(clicked?: Element): Promise<void> {
    if (!textEditing?.inline) await textEditing?.load();
    if (!textEditing?.begin(clicked)) await panels.focus('inspector');
  }

  async function typeOver(take: () => string): Promise<void> {
    if (!textEditing?.inline) await textEditing?.load();
    const text = take().trimStart();
    if (text !== '') textEditing?.typeOver(text);
  }

  /** -1 on the empty board. */
  function screenIndexAt(target: Element): number {
    const id = target.closest<HTMLElement>('[data-screen]')?.dataset.screen;
    return current.design.screens.findIndex((screen) => screen.id === id);
  }

  function pressedOn(target: Element): DragSource | undefined {
    const drawn = drawnAround(target);
    // A draggable ancestor would keep the mouse from selecting text that is edited in place.
    if (!drawn || target.closest('[data-selected]:has(.ProseMirror)')) return undefined;
    const screenIndex = screenIndexAt(target);
    const at = locateKey(screenAt(current.design, screenIndex).packet, drawn.key);
    // Styled words stand for their paragraph.
    return dragging.mover(drawn.element, at && (paragraphAround(at) ?? at), screenIndex);
  }

  function onclick(event: MouseEvent): void {
    const target = event.target as Element;
    if (target.closest('.ProseMirror, .handle, .search-area input, [data-port], [data-own-click]'))
      return;
    const screenIndex = screenIndexAt(target);
    if (screenIndex >= 0 && screenIndex !== current.screenIndex) current.select([], screenIndex);
    const drawn = drawnAround(target);
    if (drawn) outline.pick(drawn.key, event);
    else current.select([]);
    void panels.focus('preview');
  }

  function ondblclick({ target }: MouseEvent): void {
    if (drawnAround(target) && target instanceof Element && !target.closest('.ProseMirror, button'))
      void editText(target);
  }
</script>

<!-- The keys are handled for the whole window, in actions/keyboard.ts. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<div
  class="fill"
  data-surface
  bind:this={canvas}
  {@attach dragging.source(pressedOn)}
  {@attach imageDrop(app)}
  {onclick}
  {ondblclick}
  onpointerover={({ target }) => marks?.hover(target)}
  onpointerleave={() => marks?.hover(null)}
>
  {@render children()}
  <TypingCatcher bind:this={catcher} boxOf={() => marks?.selectionBox} ontype={typeOver} />
</div>
