<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { begunField } from '../../design/text/begunField.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { chipsIn } from './chips.ts';
  import { FieldCompletion } from './completion.svelte.ts';

  interface Props extends HTMLAttributes<HTMLElement> {
    /** The element that the text belongs to, which decides the fields in reach. */
    at: Located;
    value: string;
    wraps?: boolean;
    ontype: (text: string) => void;
    /** Gets the keys that the list of fields does not take. */
    onkey?: (event: KeyboardEvent) => void;
  }

  const { at, value, wraps = false, ontype, onkey, ...given }: Props = $props();
  const current = getOpenDesign();
  const completion = new FieldCompletion(current);

  let box = $state<HTMLInputElement | HTMLTextAreaElement>();
  let mirror = $state<HTMLElement>();
  const chips = $derived(chipsIn(current, at, value));
  const unknown = $derived(chips.filter((chip) => chip.isUnknown).map((chip) => chip.title));
  const attributes = $derived({
    ...given,
    class: 'input',
    title: unknown.join('\n') || undefined,
    'aria-autocomplete': 'list' as const,
    oninput,
    onkeydown: (event: KeyboardEvent) => completion.takeKey(event) || onkey?.(event),
    onscroll: alignMirror,
    onpointerdown: () => completion.close(),
    onblur: () => completion.close(),
  });

  $effect(() => () => completion.close());

  $effect(() => {
    // Undo changes the text under the list.
    if (value !== typedLast) completion.close();
    alignMirror();
  });

  let typedLast: string | undefined;

  /** Puts a field in place of the selected text, as an undo step of its own. */
  export function insert(field: string, from = box?.selectionStart, to = box?.selectionEnd): void {
    if (!box) return;
    box.setRangeText(field, from ?? 0, to ?? 0, 'end');
    box.focus();
    current.endTyping();
    ontype(box.value);
    current.endTyping();
  }

  function oninput(): void {
    if (!box) return;
    typedLast = box.value;
    const begun = begunField(box.value, box.selectionStart ?? 0);
    ontype(box.value);
    if (!begun) return completion.close();
    const { from, to, typed } = begun;
    completion.open({ at, typed, owner: box, onpick: (field) => insert(field, from, to) });
  }

  function alignMirror(): void {
    if (box) mirror?.scrollTo(box.scrollLeft, box.scrollTop);
  }
</script>

<div class="field-box">
  {#if wraps}
    <textarea rows="1" {...attributes} {value} bind:this={box}></textarea>
  {:else}
    <input autocomplete="off" {...attributes} {value} bind:this={box} />
  {/if}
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
</div>

<style>
  .field-box {
    position: relative;
    width: 100%;
    min-width: 0;
  }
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
