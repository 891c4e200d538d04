<script lang="ts">
  import type { IconNode } from 'lucide';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';

  interface Props extends HTMLButtonAttributes {
    icon: IconNode;
    label: string;
  }

  const { icon, label, ...rest }: Props = $props();
</script>

<button class="button icon" aria-label={label} title={label} {...rest}><Icon of={icon} /></button>
