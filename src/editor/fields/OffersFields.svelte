<script lang="ts">
  import type { Snippet } from 'svelte';
  import { begunField } from '../../design/text/begunField.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { FieldCompletion } from './completion.svelte.ts';

  interface Props {
    /** The element that the text belongs to, which decides the fields in reach. */
    at: Located;
    /** Gets the whole text of the box, with the chosen field in it. */
    onpick: (text: string) => void;
    /** A text box. */
    children: Snippet;
  }

  const { at, onpick, children }: Props = $props();
  const completion = new FieldCompletion(getOpenDesign());
  const close = (): void => completion.close();

  $effect(() => close);

  function oninput({ target }: Event): void {
    const box = target as HTMLInputElement | HTMLTextAreaElement;
    const text = box.value;
    const begun = begunField(text, box.selectionStart ?? 0);
    if (!begun) return close();
    const insert = (field: string): void => {
      box.setRangeText(field, begun.from, begun.to, 'end');
      onpick(box.value);
    };
    completion.open({ at, typed: begun.typed, owner: box, onpick: insert });
  }

  function onkeydowncapture(event: KeyboardEvent): void {
    // A shortcut such as Undo may change the text under the list.
    if (!completion.takeKey(event) && (event.ctrlKey || event.metaKey)) close();
  }
</script>

<!-- Opens the list of fields when two braces are typed in the box inside it. -->
<div role="presentation" {oninput} {onkeydowncapture} onpointerdown={close} onfocusout={close}>
  {@render children()}
</div>

<style>
  div {
    position: relative;
    width: 100%;
    min-width: 0;
  }
</style>
