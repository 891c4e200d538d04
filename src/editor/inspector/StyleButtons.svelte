<script lang="ts">
  import { STYLE_FLAGS } from '../../protocol/vocabulary/content.ts';
  import { isOn } from '../../protocol/packet/node.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { setFlag } from '../../workspace/actions/fields.ts';
  import StyleButton from '../widgets/StyleButton.svelte';
  import { getOpenDesign } from '../app/context.ts';

  const { at }: { at: Located } = $props();
  const current = getOpenDesign();
</script>

<div class="button-strip" role="group" aria-label="Style of all its text">
  {#each STYLE_FLAGS as field (field)}
    <StyleButton
      style={field}
      aria-label="All {field.label.toLowerCase()}"
      aria-pressed={isOn(at.node, field.name)}
      onclick={() => setFlag(current, at, field, !isOn(at.node, field.name))}
    />
  {/each}
</div>
