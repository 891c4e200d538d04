<script lang="ts">
  import { CircleAlert, X } from 'lucide';
  import IconButton from '../widgets/IconButton.svelte';
  import Icon from '../widgets/Icon.svelte';
  import type { Notice, Notices } from '../../workspace/base/notices.svelte.ts';

  const { notices }: { notices: Notices } = $props();

  function act(toast: Notice): void {
    notices.dismiss(toast);
    toast.action?.run();
  }
</script>

<div class="toasts" aria-live="polite" data-toasts>
  {#if notices.progress}
    <div class="toast progress" role="status">
      <progress aria-label={notices.progress}></progress>{notices.progress}…
    </div>
  {/if}
  {#each notices.all as toast (toast)}
    <div class="toast" class:error={toast.isError} role={toast.isError ? 'alert' : 'status'}>
      {#if toast.isError}<Icon of={CircleAlert} />{/if}
      <span class="grow">{toast.message}</span>
      {#if toast.action}
        <button class="button outlined" onclick={() => act(toast)}>{toast.action.label}</button>
      {/if}
      <IconButton icon={X} label="Dismiss" onclick={() => notices.dismiss(toast)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    z-index: 40;
    /* Above the bar of the code panel. */
    bottom: 56px;
    left: 50%;
    display: flex;
    flex-direction: column;
    gap: 6px;
    align-items: center;
    width: min(560px, 94vw);
    translate: -50%;
    pointer-events: none;
  }
  .toast {
    display: flex;
    gap: 8px;
    align-items: center;
    min-height: 38px;
    padding: 5px 5px 5px 12px;
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    background: var(--panel);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  .error {
    border-color: var(--error);
  }
  .error > :global(svg) {
    color: var(--error);
  }
  /* Work that ends quickly shows nothing. */
  .progress {
    padding-right: 12px;
    animation: appear 0s 200ms backwards;
  }
  progress {
    width: 60px;
    accent-color: var(--accent-solid);
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
