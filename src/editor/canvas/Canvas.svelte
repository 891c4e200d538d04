<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import { screenAt } from '../../design/model/design.ts';
  import { paragraphAround } from '../../design/text/paragraphAround.ts';
  import { inTurn, withActions } from '../actions/onDemand.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { contentOf } from '../browser/clipboardContent.ts';
  import type { DragSource } from '../drag/nativeDrag.ts';
  import { locateKey } from '../../protocol/packet/walk.ts';
  import { isEnvelope } from '../../protocol/packet/envelope.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isEmptyParagraph } from '../../workspace/actions/inserting.ts';
  import { targetOf } from '../browser/events.ts';
  import { offersMenu } from '../menu/offersMenu.ts';
  import Popups from './Popups.svelte';
  import { needsOwnElements } from './typedPaste.ts';
  import type { Drawing } from './drawing.svelte.ts';
  import { drawnAround } from './drawn.ts';
  import { Marks } from './marks.ts';
  import { TextEditing } from './textEditing.ts';
  import './marks.css';
  import TypingCatcher from './TypingCatcher.svelte';

  interface Props {
    drawing: Drawing;
    /** Draws the screens, each in an element with `data-screen`. The canvas edits them. */
    children: Snippet;
  }

  const { drawing, children }: Props = $props();
  const app = getApp();
  const { workspace, view, panels, dragging } = app;
  const { notices } = workspace;
  const current = getOpenDesign();
  const { outline } = current;

  let canvas = $state<HTMLElement>();
  let catcher = $state<ReturnType<typeof TypingCatcher>>();
  let popups = $state<ReturnType<typeof Popups>>();
  /** Until it has loaded, the window takes dropped files. */
  let imageDrop = $state.raw<Attachment<HTMLElement>>();
  const marks = $derived(canvas && new Marks(canvas));
  const textEditing = $derived(canvas && new TextEditing(current, canvas, focus));

  void notices.idle().then(async () => {
    imageDrop = (await import('./imageDrop.ts')).imageDrop(app);
  });

  $effect(() => panels.register('preview', { focus, editText }));
  $effect(() => void notices.idle().then(() => textEditing?.load()));

  $effect(() => {
    void [current.preview, drawing.progress, view.isSideBySide, view.isAlone, view.stress];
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
    if (popups?.takeTyping(take)) return;
    if (!textEditing?.inline) await textEditing?.load();
    const text = take().trimStart();
    if (text !== '') textEditing?.typeOver(text);
  }

  function resumeTyping(text: string): void {
    if (!isEmptyParagraph(current.single?.node) || !textEditing?.begin()) focus();
    else if (text !== '') textEditing.inline?.type(text);
  }

  function isInParagraph(event: Event): boolean {
    return current.single?.node.type === 'P' && !!targetOf(event)?.closest('.ProseMirror');
  }

  function onbeforeinputcapture(event: InputEvent): void {
    if (event.data !== '/' || !isInParagraph(event) || !isEmptyParagraph(current.single?.node))
      return;
    event.preventDefault();
    popups?.insertAtSelection(true);
  }

  function onpastecapture(event: ClipboardEvent): void {
    const data = event.clipboardData;
    if (!data || !isInParagraph(event)) return;
    if (!needsOwnElements(data, isEmptyParagraph(current.single?.node))) return;
    event.preventDefault();
    event.stopPropagation();
    const { text, html } = contentOf(data);
    withActions(current, ({ pasteFormatted }) =>
      pasteFormatted(current, text, html).then(
        () => panels.focus('preview'),
        (error) => notices.fail('Cannot paste', error),
      ),
    );
  }

  /** The menu is about the selection if `target` is in it, and else about what is there. */
  function pickForMenu(target: Element): void {
    const screenIndex = screenIndexAt(target);
    if (screenIndex < 0) return current.select([]);
    const key = drawnAround(target)?.key;
    const { packet } = screenAt(current.design, screenIndex);
    const found = key === undefined ? undefined : locateKey(packet, key);
    if (!found || isEnvelope(found.node)) return current.select([], screenIndex);
    const { node } = paragraphAround(found) ?? found;
    const isSelected = current.selected.some((at) => at.node === node || at.node === found.node);
    if (!isSelected) current.select([keyOf(node)], screenIndex);
  }

  /** With nothing selected, the top of the current screen. */
  function selectionBox(): DOMRect {
    const preview = canvas?.querySelector('[data-preview]');
    const drawn =
      preview?.querySelector('[data-selected]') ?? preview?.querySelector('.search-area');
    return drawn?.getBoundingClientRect() ?? new DOMRect();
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
    // With the focus on its name, the keys act on the screen.
    const name = target.closest<HTMLElement>('[data-name-of]');
    if (name) name.focus({ preventScroll: true });
    else void panels.focus('preview');
  }

  function ondblclick({ target }: MouseEvent): void {
    if (drawnAround(target) && target instanceof Element && !target.closest('.ProseMirror, button'))
      void editText(target);
  }
</script>

<div class="beside">
  <!-- The keys are handled for the whole window, in actions/keyboard.ts. -->
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
  <div
    class="fill grow"
    data-surface
    bind:this={canvas}
    {@attach dragging.source(pressedOn)}
    {@attach imageDrop}
    {onclick}
    {ondblclick}
    {onbeforeinputcapture}
    {onpastecapture}
    {@attach offersMenu(panels, { pick: pickForMenu })}
    onpointerover={({ target }) => marks?.hover(target)}
    onpointerleave={() => marks?.hover(null)}
  >
    {@render children()}
    <TypingCatcher
      bind:this={catcher}
      boxOf={() => marks?.selectionBox}
      ontype={(take) => inTurn(current, () => typeOver(take))}
    />
  </div>
  {#if canvas}
    <Popups bind:this={popups} {canvas} {screenIndexAt} {selectionBox} {resumeTyping} />
  {/if}
</div>

<style>
  /* Find stands beside the board, so that it never covers a match. */
  .beside {
    position: relative;
    display: flex;
    height: 100%;
    min-height: 0;
  }
</style>
