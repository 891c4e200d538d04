<script lang="ts">
  import { ChevronDown as Chevron, Component, Eye, Package, Repeat } from 'lucide';
  import { conditionLabel } from '../../design/text/referenceLabel.ts';
  import { labelOf, summaryOf } from '../../design/text/summary.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import type { DragSource } from '../drag/nativeDrag.ts';
  import { offersMenu } from '../menu/offersMenu.ts';
  import { iconOf } from '../widgets/elementIcons.ts';
  import { partLabel } from '../words/partUsage.ts';
  import { ENVELOPE } from '../../protocol/packet/envelope.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { locateKey } from '../../protocol/packet/walk.ts';
  import { isFoldable } from '../../workspace/open/outline.svelte.ts';
  import { outlineSurface, rowAround } from './dropSurface.ts';
  import VirtualRows from '../widgets/VirtualRows.svelte';
  import Icon from '../widgets/Icon.svelte';

  const { panels, dragging } = getApp();
  const current = getOpenDesign();
  const { outline } = current;

  const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 32 : 24;
  const MAX_INDENTS = 10;

  let viewport = $state<HTMLElement>();
  const selectedKeys = $derived(new Set(current.keys));
  const active = $derived(outline.rows[outline.activeIndex]);

  /** The envelope takes little of the width. */
  function indentOf(depth: number): number {
    const inEnvelope = outline.showsEnvelope ? Math.min(depth, ENVELOPE.length) : 0;
    return inEnvelope * 4 + Math.min(depth - inEnvelope, MAX_INDENTS) * 13;
  }

  function onclick(event: MouseEvent): void {
    const key = rowAround(event.target)?.key;
    if (key === undefined) current.select([]);
    else if ((event.target as Element).closest('.fold')) outline.toggle(key);
    else outline.pick(key, event);
  }

  function ondblclick({ target }: MouseEvent): void {
    if (!(target as Element).closest('.fold')) void panels.shown.preview?.editText();
  }

  function pickForMenu(target: Element): void {
    const key = rowAround(target)?.key;
    if (key === undefined || !selectedKeys.has(key)) current.select(key === undefined ? [] : [key]);
  }

  function selectionBox(): DOMRect | undefined {
    return viewport?.querySelector('[aria-selected=true] .label')?.getBoundingClientRect();
  }

  function pressedOn(target: Element): DragSource | undefined {
    const row = rowAround(target);
    return row && dragging.mover(row.element, locateKey(current.screen.packet, row.key));
  }

  $effect(() => panels.register('outline', { focus: () => viewport?.focus() }));

  $effect(() => {
    for (const ancestor of current.selected.at(-1)?.ancestors ?? [])
      outline.folded.delete(keyOf(ancestor));
  });

  $effect(() => {
    const top = outline.activeIndex * ROW_HEIGHT;
    if (!viewport || top < 0) return;
    const lowest = top + ROW_HEIGHT + 6 - viewport.clientHeight;
    viewport.scrollTop = Math.min(top, Math.max(viewport.scrollTop, lowest));
  });
</script>

<section class="fill" aria-labelledby="outline-title">
  <div class="panel-head">
    <h2 id="outline-title" class="title grow">Outline</h2>
    <button
      class="button muted"
      aria-pressed={outline.showsEnvelope}
      title="What wraps the results: the reply's status, ids and paging"
      onclick={() => outline.toggleEnvelope()}
    >
      <Icon of={Package} />Envelope
    </button>
  </div>
  <!-- The keys are handled for the whole window, in actions/keyboard.ts. -->
  <!-- svelte-ignore a11y_click_events_have_key_events -->
  <div
    class="scroll"
    role="tree"
    tabindex="0"
    aria-labelledby="outline-title"
    aria-multiselectable="true"
    aria-activedescendant={active && `outline-${active.key}`}
    data-surface
    bind:this={viewport}
    {onclick}
    {ondblclick}
    {@attach dragging.surface(outlineSurface)}
    {@attach dragging.source(pressedOn)}
    {@attach offersMenu(panels, { pick: pickForMenu, selectionBox })}
  >
    <VirtualRows items={outline.rows} rowHeight={ROW_HEIGHT} {viewport}>
      {#snippet row({ node, definition, key, depth })}
        {@const icon = iconOf(node.type)}
        {@const summary = summaryOf(node)}
        {@const part = partLabel(current.design, node)}
        <div
          id="outline-{key}"
          class="list-row"
          class:muted={definition.group === 'Envelope'}
          role="treeitem"
          aria-label="{labelOf(node, definition)} {summary}{part ? `, ${part}` : ''}"
          aria-level={depth + 1}
          aria-selected={selectedKeys.has(key)}
          aria-expanded={isFoldable(node) ? !outline.folded.has(key) : undefined}
          data-key={key}
          style:height="{ROW_HEIGHT}px"
          style:padding-left="{indentOf(depth)}px"
        >
          {#if isFoldable(node)}<span class="fold"><Icon of={Chevron} /></span>{:else}<span
              class="leaf"
            ></span>{/if}
          <span class="row content" data-row-content>
            <Icon of={icon} />
            <span class="clip label">{labelOf(node, definition)}</span>
            <span class="clip muted grow">{summary}</span>
            {#if part}<span class="mark" title={part}><Icon of={Component} /></span>{/if}
            {#if node.repeat}<span class="mark" title="Repeats">
                <Icon of={Repeat} />
              </span>{/if}
            {#if node.showIf}<span
                class="mark"
                title="Shown only when {conditionLabel(node.showIf)}"
              >
                <Icon of={Eye} />
              </span>{/if}
          </span>
        </div>
      {/snippet}
    </VirtualRows>
  </div>
</section>

<style>
  .scroll {
    padding: 0 6px 6px;
    outline: none;
    user-select: none;
  }
  .scroll:focus-visible {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .list-row {
    gap: 5px;
  }
  .fold,
  .leaf,
  .mark {
    display: flex;
    flex: none;
    align-items: center;
    width: 14px;
    height: 100%;
    color: var(--muted);
  }
  .content {
    flex: 1;
    gap: 5px;
    height: 100%;
  }
  .content > :global(svg) {
    color: var(--muted);
  }
  .mark {
    color: var(--accent);
  }
  [aria-expanded='false'] .fold {
    rotate: -90deg;
  }
  .label {
    max-width: 60%;
  }
</style>
