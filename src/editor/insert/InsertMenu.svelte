<script lang="ts">
  import { Command, Portal } from 'bits-ui';
  import { Type } from 'lucide';
  import { starterOf } from '../../design/edits/starters.ts';
  import { patternsFor } from '../../design/patterns/patternNodes.ts';
  import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
  import {
    insertAtCaret,
    isNearCaret,
    spotAtCaret,
    type Caret,
  } from '../../workspace/actions/inserting.ts';
  import { addPattern } from '../../workspace/actions/patterns.ts';
  import { addableElements, namesOfElement } from '../actions/addable.ts';
  import { getOpenDesign } from '../app/context.ts';
  import Thumbnail from '../patterns/Thumbnail.svelte';
  import { iconOf } from '../widgets/elementIcons.ts';
  import Icon from '../widgets/Icon.svelte';
  import { bestMatches } from '../words/bestMatches.ts';
  import '../patterns/patterns.css';

  interface Props {
    caret: Caret;
    /** What the menu stands below. */
    at: DOMRect;
    search: string;
    /** Given where the slash may have been meant as text. */
    ontext?: (text: string) => void;
    onclose: (outcome: 'inserted' | 'cancelled' | 'left') => void;
  }

  let { caret, at, search = $bindable(), ontext, onclose }: Props = $props();
  const current = getOpenDesign();
  const { target } = current.design;
  const [WIDTH, HEIGHT, MARGIN] = [450, 460, 8];

  const possible = $derived(
    addableElements(target).flatMap((definition) => {
      const spot = spotAtCaret(current, caret, starterOf(definition.kind, target));
      return spot ? [{ definition, isNear: isNearCaret(current, caret, spot) }] : [];
    }),
  );
  const found = $derived(
    bestMatches(possible, search, ({ definition }) => namesOfElement(definition)),
  );
  const groups = $derived(
    [
      { title: 'Elements', members: found.filter(({ isNear }) => isNear) },
      {
        title: 'Elsewhere on the screen',
        members: found.filter(({ isNear }) => !isNear && search),
      },
    ].filter(({ members }) => members.length > 0),
  );
  const patterns = $derived(bestMatches(patternsFor(target), search, ({ name }) => [name]));

  const left = $derived(Math.max(Math.min(at.left, innerWidth - WIDTH - MARGIN), MARGIN));
  const top = $derived(Math.max(Math.min(at.bottom + 4, innerHeight - HEIGHT - MARGIN), MARGIN));
  const isAbove = $derived(top < at.bottom && at.top > HEIGHT + MARGIN);
  let menu = $state<HTMLElement>();

  function addElement({ kind, label }: ElementDefinition): void {
    insertAtCaret(current, `Add ${label}`, [starterOf(kind, target)], caret);
    onclose('inserted');
  }

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing || (event.key !== 'Escape' && event.key !== 'Tab')) return;
    event.preventDefault();
    onclose('cancelled');
  }

  function leaveIfOutside({ target: pressed }: Event): void {
    if (pressed instanceof Node && !menu?.contains(pressed)) onclose('left');
  }
</script>

<svelte:window onpointerdowncapture={leaveIfOutside} onwheelcapture={leaveIfOutside} />

<Portal>
  <div
    class="menu"
    role="dialog"
    aria-label="Insert"
    tabindex="-1"
    style:left="{left}px"
    style:top={isAbove ? undefined : `${top}px`}
    style:bottom={isAbove ? `${innerHeight - at.top + 4}px` : undefined}
    style:width="{WIDTH}px"
    style:max-height="min({HEIGHT}px, 100dvh - {2 * MARGIN}px)"
    bind:this={menu}
    {onkeydown}
  >
    <Command.Root class="root" label="What to insert" shouldFilter={false} vimBindings={false} loop>
      <Command.Input
        class="input"
        placeholder="Search elements and patterns"
        bind:value={search}
        {@attach (input: HTMLElement) => input.focus({ preventScroll: true })}
      />
      <Command.List class="list" aria-label="Elements and patterns" tabindex={0}>
        <Command.Viewport class="columns">
          {#if groups.length > 0}
            <div class="grow">
              {#each groups as { title, members } (title)}
                <Command.Group value={title}>
                  <Command.GroupHeading class="hint heading">{title}</Command.GroupHeading>
                  <Command.GroupItems>
                    {#each members as { definition } (definition)}
                      {@const { kind, type, label, help } = definition}
                      <Command.Item
                        class="list-row"
                        value={kind}
                        title={help}
                        onSelect={() => addElement(definition)}
                      >
                        <Icon of={iconOf(type)} /><span class="clip grow">{label}</span>
                        {#if label !== type}<code class="muted">{type}</code>{/if}
                      </Command.Item>
                    {/each}
                  </Command.GroupItems>
                </Command.Group>
              {/each}
            </div>
          {/if}
          {#if patterns.length > 0}
            <Command.Group class="patterns" value="Patterns">
              <Command.GroupHeading class="hint heading">Patterns</Command.GroupHeading>
              <Command.GroupItems class="pattern-grid">
                {#each patterns as pattern (pattern)}
                  <Command.Item
                    class="pattern-tile"
                    value={pattern.name}
                    title={pattern.help}
                    onSelect={() => {
                      addPattern(current, pattern, caret);
                      onclose('inserted');
                    }}
                  >
                    <Thumbnail {pattern} />
                  </Command.Item>
                {/each}
              </Command.GroupItems>
            </Command.Group>
          {/if}
          {#if groups.length + patterns.length === 0}
            <Command.Item
              class="list-row"
              value="text"
              disabled={!ontext}
              onSelect={() => ontext?.(`/${search}`)}
            >
              {#if ontext}
                <Icon of={Type} /><span class="clip">Write “/{search}” as text</span>
              {:else}
                <span class="clip muted">Nothing matches “{search}”.</span>
              {/if}
            </Command.Item>
          {/if}
        </Command.Viewport>
      </Command.List>
    </Command.Root>
  </div>
</Portal>

<style>
  .menu {
    position: fixed;
    z-index: 25;
    display: flex;
    max-width: calc(100vw - 16px);
    border: 1px solid var(--border);
    border-radius: 10px;
    outline: none;
    background: var(--panel);
    box-shadow: var(--shadow);
  }
  .menu :global {
    .root {
      display: flex;
      flex: 1;
      flex-direction: column;
      gap: 2px;
      min-width: 0;
      padding: 6px;
      outline: none;
    }
    .list {
      overflow-y: auto;
    }
    .columns {
      display: flex;
      gap: 6px;
    }
    .heading {
      padding: 4px 6px 2px;
    }
    .patterns {
      flex: 0 0 240px;
    }
  }
  code {
    font-size: 9px;
  }
</style>
