<script lang="ts">
  import { toasts } from '../../workspace/base/notices.svelte.ts';

  interface Props {
    label: string;
    value: string;
    /** Says what is wrong with a name. A wrong name is shown but not taken. */
    faultOf: (name: string) => string | undefined;
    onrename: (name: string) => void;
  }

  const { label, value, faultOf, onrename }: Props = $props();
  let fault = $state<string>();
  let draft = $derived(value);

  function type(name: string): void {
    draft = name;
    fault = name === value ? undefined : faultOf(name);
    if (!fault) onrename(name);
  }

  function leave(): void {
    if (fault) toasts.show({ message: `${fault} The name is still "${value}".` });
    draft = value;
    fault = undefined;
  }
</script>

<span class="labelled">
  <input
    class="input"
    aria-label={label}
    aria-invalid={!!fault}
    value={draft}
    oninput={({ currentTarget }) => type(currentTarget.value)}
    onblur={leave}
  />
  {#if fault}<span class="invalid" role="alert">{fault}</span>{/if}
</span>
