<script lang="ts">
  import type { IconNode } from 'lucide';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';

  type Passed = 'title' | 'disabled' | 'aria-disabled' | 'aria-pressed' | 'onclick';

  interface Props extends Pick<HTMLButtonAttributes, Passed> {
    icon: IconNode;
    label: string;
  }

  const { icon, label, title, disabled, onclick, ...aria }: Props = $props();
</script>

<button
  class="button icon"
  aria-label={label}
  aria-disabled={aria['aria-disabled']}
  aria-pressed={aria['aria-pressed']}
  title={title ?? label}
  {disabled}
  {onclick}
>
  <Icon of={icon} />
</button>
