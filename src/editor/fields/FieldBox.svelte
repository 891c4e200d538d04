<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { chipsIn } from './chips.ts';
  import OffersFields from './OffersFields.svelte';

  interface Props extends HTMLAttributes<HTMLElement> {
    /** The element that the text belongs to, which decides the fields in reach. */
    at: Located;
    value: string;
    wraps?: boolean;
    ontype: (text: string) => void;
  }

  const { at, value, wraps = false, ontype, ...given }: Props = $props();
  const current = getOpenDesign();
  const formId = $props.id();

  let box = $state<HTMLInputElement | HTMLTextAreaElement>();
  let mirror = $state<HTMLElement>();
  const chips = $derived(chipsIn(current, at, value));
  const unknown = $derived(chips.filter((chip) => chip.isUnknown).map((chip) => chip.title));
  const attributes = $derived({
    ...given,
    class: 'input',
    form: formId,
    title: unknown.join('\n') || undefined,
    'aria-autocomplete': 'list' as const,
    oninput: () => ontype(box?.value ?? ''),
    onscroll: alignMirror,
  });

  $effect(() => {
    // Writing what the box already holds could disturb the caret, or an input method.
    if (box && box.value !== value) box.value = value;
    alignMirror();
  });

  /** Puts a field in place of the selected text. */
  export function insert(field: string): void {
    if (!box) return;
    box.setRangeText(field, box.selectionStart ?? 0, box.selectionEnd ?? 0, 'end');
    box.focus();
    onpick(box.value);
  }

  export function focus(): void {
    box?.focus();
  }

  /** A chosen field is an undo step of its own. */
  function onpick(text: string): void {
    current.endTyping();
    ontype(text);
    current.endTyping();
  }

  function alignMirror(): void {
    if (box) mirror?.scrollTo(box.scrollLeft, box.scrollTop);
  }
</script>

<OffersFields {at} {onpick}>
  {#if wraps}
    <textarea rows="1" {...attributes} bind:this={box}></textarea>
  {:else}
    <input autocomplete="off" {...attributes} bind:this={box} />
  {/if}
  <!-- After each key, Chromium's autofill goes through all the boxes of the same form, or of none.
    On a board of 40 screens that took 5 ms. -->
  <form id={formId} hidden onsubmit={(event) => event.preventDefault()}></form>
  <!-- The same text in invisible ink, laid over the real box to paint its chips. -->
  {#if chips.length > 0}
    <div class="mirror" class:wraps dir={given.dir} aria-hidden="true" bind:this={mirror}>
      {#each chips as { from, to, isUnknown }, index (index)}
        {value.slice(chips[index - 1]?.to ?? 0, from)}<span
          class="field-chip"
          class:unknown={isUnknown}
        >
          {value.slice(from, to)}
        </span>
      {/each}{`${value.slice(chips.at(-1)?.to)} `}
    </div>
  {/if}
</OffersFields>

<style>
  input,
  textarea {
    display: block;
    margin: 0;
  }
  .mirror {
    position: absolute;
    inset: 1px 6px;
    padding: 3px 2px;
    overflow: hidden;
    color: transparent;
    white-space: pre;
    pointer-events: none;
    user-select: none;
    forced-color-adjust: none;
  }
  /* It needs a scroll bar whenever the box has one, to break its lines in the same places. */
  .wraps {
    overflow-y: auto;
    overflow-wrap: break-word;
    white-space: pre-wrap;
    scrollbar-color: transparent transparent;
  }
</style>
