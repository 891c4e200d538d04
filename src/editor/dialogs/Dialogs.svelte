<script lang="ts">
  import { X } from 'lucide';
  import { Dialog } from 'bits-ui';
  import type { Component } from 'svelte';
  import { type DialogName } from '../app/view.svelte.ts';
  import HelpLink from '../widgets/HelpLink.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import type { HelpSubject } from '../words/help.ts';
  import ArrivalOnDemand from './ArrivalOnDemand.svelte';
  import Commands from './Commands.svelte';
  import CompareOnDemand from './CompareOnDemand.svelte';
  import Designs from './Designs.svelte';
  import FileChanged from './FileChanged.svelte';
  import Export from './Export.svelte';
  import Paste from './Paste.svelte';
  import Service from './Service.svelte';
  import Share from './Share.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import VersionsOnDemand from './VersionsOnDemand.svelte';
  import { getApp } from '../app/context.ts';

  const { view, workspace } = getApp();

  const DIALOGS: Record<DialogName, { title: string; content: Component; width: number }> = {
    Arrival: { title: 'You already have this design', content: ArrivalOnDemand, width: 520 },
    Commands: { title: 'Command palette', content: Commands, width: 520 },
    Compare: { title: 'Compare', content: CompareOnDemand, width: 1100 },
    Designs: { title: 'Designs', content: Designs, width: 820 },
    FileChanged: { title: 'The file has changed', content: FileChanged, width: 460 },
    Export: { title: 'Export', content: Export, width: 600 },
    Paste: { title: 'Paste XML', content: Paste, width: 640 },
    Service: { title: 'Service settings', content: Service, width: 640 },
    Share: { title: 'Share', content: Share, width: 480 },
    Shortcuts: { title: 'Keyboard shortcuts', content: Shortcuts, width: 760 },
    Versions: { title: 'Versions', content: VersionsOnDemand, width: 760 },
  };

  const DIALOG_HELP: Partial<Record<DialogName, HelpSubject>> = {
    Arrival: 'known designs',
    Compare: 'comparing',
    Designs: 'saving',
    FileChanged: 'files',
    Export: 'exports',
    Paste: 'opening XML',
    Service: 'registration',
    Share: 'sharing',
    Shortcuts: 'editing',
    Versions: 'versions',
  };

  const help = $derived(view.dialog && DIALOG_HELP[view.dialog]);
  const shown = $derived(view.dialog && DIALOGS[view.dialog]);

  let dialog = $state<HTMLElement | null>(null);

  function close(): void {
    if (view.dialog === 'Arrival') workspace.arrivals = [];
    view.dialog = undefined;
  }

  function onInteractOutside(event: PointerEvent): void {
    if ((event.target as Element).closest('[data-toasts]')) event.preventDefault();
  }

  function onOpenAutoFocus(event: Event): void {
    event.preventDefault();
    (dialog?.querySelector<HTMLElement>('[data-autofocus]') ?? dialog)?.focus();
  }
</script>

{#if shown}
  {#key shown}
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Overlay class="overlay" />
      <Dialog.Content
        class="dialog"
        bind:ref={dialog}
        style="width: {shown.width}px"
        preventScroll={false}
        {onInteractOutside}
        {onOpenAutoFocus}
      >
        <div class="row head">
          <Dialog.Title class="title grow">{shown.title}</Dialog.Title>
          {#if help}<HelpLink on={help} />{/if}
          <IconButton icon={X} label="Close" onclick={close} />
        </div>
        <div class="stack content"><shown.content /></div>
      </Dialog.Content>
    </Dialog.Root>
  {/key}
{/if}

<style>
  :global(.overlay) {
    position: fixed;
    z-index: 30;
    inset: 0;
    background: #0d0f1466;
  }
  :global(.dialog) {
    position: fixed;
    z-index: 31;
    top: 8vh;
    left: 50%;
    display: flex;
    flex-direction: column;
    max-width: 94vw;
    max-height: 84vh;
    border: 1px solid var(--border);
    border-radius: 12px;
    outline: none;
    background: var(--panel);
    box-shadow: var(--shadow);
    translate: -50%;
  }
  .head {
    padding: 12px 10px 6px 18px;
    font-size: 14px;
  }
  .content {
    gap: 12px;
    padding: 4px 18px 18px;
    overflow: auto;
  }
</style>
