<script lang="ts">
  import { flushSync } from 'svelte';
  import { caretAtSelection, type Caret } from '../../workspace/actions/inserting.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import type InsertMenu from '../insert/InsertMenu.svelte';
  import Lazy from '../widgets/Lazy.svelte';
  import type { Gap } from './gaps.ts';

  interface Props {
    canvas: HTMLElement;
    screenIndexAt: (target: Element) => number;
    selectionBox: () => DOMRect;
    /** Goes on typing in the selected paragraph, with `text` first. */
    resumeTyping: (text: string) => void;
  }

  const { canvas, screenIndexAt, selectionBox, resumeTyping }: Props = $props();
  const { workspace, panels } = getApp();
  const current = getOpenDesign();

  let menu = $state.raw<{ at: DOMRect; opener: Element | null }>();
  let inserting = $state.raw<{ caret: Caret; at: DOMRect; wasTyping?: boolean }>();
  let insertSearch = $state('');
  let finding = $state.raw<{ box: 'find' | 'replace' }>();
  let isIdle = $state(false);
  /** Loaded ahead, because the keys that follow a slash come at once. */
  let Insert = $state.raw<typeof InsertMenu>();

  $effect(() => {
    return panels.register('popups', {
      menu: (at = selectionBox()) =>
        (menu = { at, opener: menu?.opener ?? document.activeElement }),
      insert: () => insertAtSelection(false),
      find: (box) => (finding = { box }),
    });
  });

  $effect(() => {
    void workspace.notices.idle().then(() => {
      isIdle = true;
      return loadInsertMenu();
    });
  });

  async function loadInsertMenu(): Promise<void> {
    try {
      Insert ??= (await import('../insert/InsertMenu.svelte')).default;
    } catch (error) {
      if (inserting) workspace.notices.fail('Cannot open the insert menu', error);
      inserting = undefined;
    }
  }

  export function insertAtSelection(wasTyping: boolean): void {
    openInsert({ caret: caretAtSelection(current), at: selectionBox(), wasTyping });
  }

  /** Takes what is typed while the insert menu is on its way. Says whether it is. */
  export function takeTyping(take: () => string): boolean {
    if (inserting) insertSearch += take();
    return !!inserting;
  }

  function insertInGap({ screenIndex, caret, line }: Gap): void {
    if (screenIndex !== current.screenIndex) current.select([], screenIndex);
    openInsert({ caret, at: line });
  }

  function openInsert(request: typeof inserting): void {
    insertSearch = '';
    inserting = request;
    flushSync();
    void loadInsertMenu();
  }

  function closeInsert(outcome: 'inserted' | 'cancelled' | 'left'): void {
    if (outcome === 'cancelled' && inserting?.wasTyping) return keepAsText('');
    inserting = undefined;
    if (outcome !== 'left') void panels.focus('preview');
  }

  function keepAsText(text: string): void {
    inserting = undefined;
    resumeTyping(text);
  }

  function closeMenu(): void {
    if (!menu) return;
    const { opener } = menu;
    menu = undefined;
    flushSync();
    if (opener instanceof HTMLElement && opener.matches('[role=tree]')) opener.focus();
    else void panels.focus('preview');
  }

  function closeFind(): void {
    finding = undefined;
    void panels.focus('preview');
  }
</script>

{#if isIdle}
  <Lazy
    load={() => import('./Plus.svelte')}
    props={{ canvas, screenIndexAt, oninsert: insertInGap }}
  />
{/if}
{#if inserting && Insert}
  <Insert
    caret={inserting.caret}
    at={inserting.at}
    bind:search={insertSearch}
    ontext={inserting.wasTyping ? keepAsText : undefined}
    onclose={closeInsert}
  />
{/if}
{#each menu ? [menu] : [] as opened (opened)}
  <Lazy
    load={() => import('../menu/ContextMenu.svelte')}
    props={{ at: opened.at, onclose: closeMenu }}
  />
{/each}
{#if finding}
  <Lazy
    load={() => import('../find/FindBar.svelte')}
    props={{ request: finding, onclose: closeFind }}
  />
{/if}
