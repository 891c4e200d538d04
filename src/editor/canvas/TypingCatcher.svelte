<script lang="ts">
  interface Props {
    /** Where the typed text will go, for the input method's window. */
    boxOf: () => DOMRect | undefined;
    /** `take` gives all that has been typed by the time it is called. */
    ontype: (take: () => string) => void;
  }

  const { boxOf, ontype }: Props = $props();
  let box: HTMLTextAreaElement;
  let composingAt = $state.raw<DOMRect>();

  export function focus(): void {
    box.focus({ preventScroll: true });
  }

  function handOver(): void {
    composingAt = undefined;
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
