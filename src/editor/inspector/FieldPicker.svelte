<script lang="ts">
  import { Braces } from 'lucide';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { startsText } from '../browser/events.ts';
  import { FieldCompletion } from '../fields/completion.svelte.ts';
  import Icon from '../widgets/Icon.svelte';

  const { at, onpick }: { at: Located; onpick: (text: string) => void } = $props();
  const completion = new FieldCompletion(getOpenDesign());

  let button: HTMLElement;

  $effect(() => () => completion.close());

  function open(typed = ''): void {
    // Safari does not focus a button that is clicked.
    button.focus();
    completion.open({ at, typed, owner: button, onpick });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (completion.takeKey(event)) return;
    const { key } = event;
    const typed = completion.request?.typed;
    if (typed === undefined) {
      if (key !== 'ArrowDown') return;
      open();
    } else if (key === 'Backspace') {
      open(typed.slice(0, -1));
    } else if (key === ' ' || (key.length === 1 && startsText(event))) {
      open(typed + key);
    } else {
      return;
    }
    event.preventDefault();
  }
</script>

<!-- `completion` sets aria-controls while there is a list. -->
<!-- svelte-ignore a11y_role_has_required_aria_props -->
<button
  class="picker"
  role="combobox"
  title="Insert a field, or type {'{{'}"
  aria-label="Insert a field"
  aria-expanded={!!completion.request}
  bind:this={button}
  onclick={() => (completion.request ? completion.close() : open())}
  onblur={() => completion.close()}
  {onkeydown}
>
  <Icon of={Braces} />
</button>

<style>
  .picker {
    position: absolute;
    top: -1px;
    right: 0;
    display: grid;
    place-items: center;
    width: 24px;
    height: 20px;
    border-radius: 5px;
    color: var(--accent);
    cursor: pointer;
  }
  .picker:hover {
    background: var(--accent-soft);
  }
</style>
