<script lang="ts">
  import { Plus, X } from 'lucide';
  import { spotNear } from '../../design/edits/spots.ts';
  import { starterOf } from '../../design/edits/starters.ts';
  import { summaryOf } from '../../design/text/summary.ts';
  import { add } from '../../workspace/actions/adding.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { iconOf } from '../widgets/elementIcons.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { childrenOf } from '../../protocol/packet/node.ts';
  import { removeAt } from '../../protocol/packet/tree.ts';
  import { childAt, type Located } from '../../protocol/packet/walk.ts';
  import { isForTarget, type ElementDefinition } from '../../protocol/vocabulary/definition.ts';
  import { definitionIn, definitionOfKind } from '../../protocol/vocabulary/index.ts';
  import Icon from '../widgets/Icon.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import FieldEditor from './FieldEditor.svelte';

  /** The children that are not in the palette: a menu's items, its text, a response's contexts. */
  const { at, definition }: { at: Located; definition: ElementDefinition } = $props();
  const current = getOpenDesign();

  const offered = $derived(
    (definition.children ?? [])
      .map(({ kind }) => definitionOfKind(kind))
      .filter((child) => child.isPart && isForTarget(child, current.design.target)),
  );
  const parts = $derived(
    offered.length === 0
      ? []
      : childrenOf(at.node).flatMap((_, index) => {
          const part = childAt(at, index);
          const meaning = part && definitionIn(definition, part.node.type);
          return part && meaning?.isPart ? [{ part, meaning }] : [];
        }),
  );
  const addable = $derived(
    offered.flatMap((child) => {
      const spot = spotNear(at, 'inside', starterOf(child.kind, current.design.target));
      return spot?.parent.node === at.node ? [{ child, spot }] : [];
    }),
  );

  function removePart({ path }: Located): void {
    current.editPacket('Delete', removeAt(current.screen.packet, path));
  }
</script>

{#if offered.length > 0}
  <div class="group">
    <ul aria-label="Parts">
      {#each parts as { part, meaning } (keyOf(part.node))}
        {@const [textField] = meaning.fields}
        <li class="row" class:text={meaning.kind === 'Data'}>
          {#if meaning.kind === 'Data' && textField}
            <div class="grow">
              <FieldEditor at={part} field={{ ...textField, label: meaning.label }} />
            </div>
          {:else}
            <button class="list-row" onclick={() => current.select([keyOf(part.node)])}>
              <Icon of={iconOf(meaning.type)} />
              {meaning.label}
              <span class="clip muted grow">{summaryOf(part.node)}</span>
            </button>
          {/if}
          <IconButton
            icon={X}
            label="Remove {meaning.label.toLowerCase()}"
            onclick={() => removePart(part)}
          />
        </li>
      {/each}
    </ul>
    <div class="additions">
      {#each addable as { child, spot } (child)}
        <button
          class="button outlined"
          aria-label="New {child.label.toLowerCase()}"
          title={child.help}
          onclick={() => add(current, child.kind, spot)}
        >
          <Icon of={Plus} />{child.label}
        </button>
      {/each}
    </div>
  </div>
{/if}

<style>
  ul:not(:has(li)) {
    display: none;
  }
  li {
    gap: 2px;
  }
  .list-row {
    white-space: nowrap;
  }
  .text {
    align-items: flex-end;
    padding: 4px 0;
  }
  .additions {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
</style>
