<script lang="ts">
  import { getApp } from '../app/context.ts';
  import { startsText } from '../browser/events.ts';

  interface Props {
    /** Where the typed text will go, for the input method's window. */
    boxOf: () => DOMRect | undefined;
    /** `take` gives all that has been typed by the time it is called. */
    ontype: (take: () => string) => void;
  }

  const { boxOf, ontype }: Props = $props();
  const { panels } = getApp();
  /** A sign zooms, but with more text after it this soon, it was the start of that, as in +351. */
  const AFTER_SIGN_MS = 1000;

  let sign: { text: string; time: number; zoom?: number } | undefined;
  let box: HTMLTextAreaElement;
  let composingAt = $state.raw<DOMRect>();

  export function focus(): void {
    box.focus({ preventScroll: true });
  }

  function noteSign(event: KeyboardEvent): void {
    const { key, timeStamp, ctrlKey, metaKey } = event;
    const isTypingOn = startsText(event) || key === ' ' || key === 'Shift';
    if (!isTypingOn || timeStamp - (sign?.time ?? 0) > AFTER_SIGN_MS) sign = undefined;
    if (ctrlKey || metaKey || box.value !== '') return;
    if (key === ' ' && sign?.text.length === 1) sign.text += key;
    if (['+', '-', '='].includes(key))
      sign = { text: key, time: timeStamp, zoom: panels.shown.board?.zoom() };
  }

  function handOver(): void {
    composingAt = undefined;
    if (sign) box.value = sign.text + box.value;
    if (sign?.zoom) panels.shown.board?.zoomTo(sign.zoom);
    sign = undefined;
    ontype(() => {
      const text = box.value;
      box.value = '';
      return text;
    });
  }
</script>

<!-- An input method or an accent key works only in a text box, so this one has the preview's focus. -->
<textarea
  aria-label="Type over the selection"
  tabindex="-1"
  rows="1"
  autocomplete="off"
  data-keeps-shortcuts
  class:composing={composingAt}
  style:left="{composingAt?.left ?? 0}px"
  style:top="{composingAt?.top ?? 0}px"
  bind:this={box}
  onkeydown={noteSign}
  onblur={() => (sign = undefined)}
  oncompositionstart={() => (composingAt = boxOf())}
  oncompositionend={handOver}
  oninput={() => !composingAt && handOver()}></textarea>

<style>
  textarea {
    position: fixed;
    width: 1px;
    padding: 0;
    border: 0;
    opacity: 0;
    resize: none;
    pointer-events: none;
  }
  .composing {
    z-index: 5;
    width: 190px;
    background: #fff;
    color: #000;
    font: inherit;
    opacity: 1;
  }
</style>
