<script lang="ts">
  import { getApp } from '../app/context.ts';

  interface Props {
    id?: string;
    label: string;
    value: string;
    /** Says what is wrong with a name. A wrong name is shown but not taken. */
    faultOf: (name: string) => string | undefined;
    onrename: (name: string) => void;
    /** Enter was pressed on a valid name. */
    ondone?: () => void;
  }

  const { id, label, value, faultOf, onrename, ondone }: Props = $props();
  const { workspace } = getApp();
  const { notices } = workspace;
  let fault = $state<string>();
  let nameAtFocus = '';
  let draft = $derived(value);

  function type(name: string): void {
    draft = name;
    fault = name === value ? undefined : faultOf(name);
    if (!fault) onrename(name);
  }

  /** A name that ends up wrong gives way to the one before the typing, not to a part of it. */
  function leave(): void {
    if (fault && value !== nameAtFocus) onrename(nameAtFocus);
    if (fault) notices.show({ message: `${fault} The name is still "${nameAtFocus}".` });
    draft = value;
    fault = undefined;
  }
</script>

<span class="labelled">
  <input
    {id}
    class="input"
    aria-label={label}
    aria-invalid={!!fault}
    value={draft}
    oninput={({ currentTarget }) => type(currentTarget.value)}
    onfocus={() => (nameAtFocus = value)}
    onblur={leave}
    onkeydown={({ key, isComposing }) => key === 'Enter' && !isComposing && !fault && ondone?.()}
  />
  {#if fault}<span class="invalid" role="alert">{fault}</span>{/if}
</span>
