<script lang="ts">
  import { Table } from 'lucide';
  import Icon from '../widgets/Icon.svelte';
  import { lookAlikesOf } from '../../design/edits/lookAlikes.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { repeatSelection } from '../../workspace/actions/binding.ts';

  const current = getOpenDesign();
  const count = $derived(lookAlikesOf(current.selected).length);
</script>

{#if count > 0}
  <button
    class="button outlined"
    title="Turns {count} look-alike elements into one repeat and a table"
    onclick={() => repeatSelection(current)}
  >
    <Icon of={Table} />Repeat with data <span class="badge" aria-hidden="true">{count} alike</span>
  </button>
{/if}
