<script lang="ts">
  import { CircleAlert, Info, TriangleAlert } from 'lucide';
  import Icon from './Icon.svelte';

  const ICONS = { error: CircleAlert, warning: TriangleAlert, note: Info };

  const { severity }: { severity: keyof typeof ICONS } = $props();
</script>

<span class={severity}><Icon of={ICONS[severity]} label={severity} /></span>

<style>
  span {
    display: flex;
    align-self: flex-start;
    margin-top: 2px;
    color: var(--muted);
  }
  .error {
    color: var(--error);
  }
  .warning {
    color: var(--warning);
  }
</style>
