<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** What the button shows. */
    face: Snippet;
    children: Snippet;
  }

  const { label, face, children }: Props = $props();

  let button = $state<HTMLElement>();
  let menu = $state<HTMLElement>();
  let isOpen = $state(false);

  // As a popover it lies above everything, so the pane's scrolling area does not cut it off.
  $effect(() => {
    if (!menu) return;
    menu.showPopover();
    place();
    (items()[0] ?? menu).focus();
  });

  function items(): HTMLElement[] {
    return [...(menu?.querySelectorAll<HTMLElement>('[role=menuitem]') ?? [])];
  }

  function place(): void {
    if (!menu || !button) return;
    const { left, right, top, bottom } = button.getBoundingClientRect();
    // A prototype's pane is zoomed, and so is every length given to the menu.
    const zoom = menu.currentCSSZoom ?? 1;
    const [width, height] = [menu.offsetWidth * zoom, menu.offsetHeight * zoom];
    const start = button.matches(':dir(rtl)') ? right - width : left;
    const fitsBelow = bottom + height <= innerHeight;
    menu.style.left = `${Math.max(Math.min(start, innerWidth - width), 0) / zoom}px`;
    menu.style.top = `${(fitsBelow ? bottom : Math.max(top - height, 0)) / zoom}px`;
  }

  function close(): void {
    isOpen = false;
    button?.focus();
  }

  function itemFor(key: string): HTMLElement | undefined {
    const all = items();
    const index = all.findIndex((item) => item === document.activeElement);
    if (key === 'ArrowDown') return all[index + 1] ?? all[0];
    if (key === 'ArrowUp') return all[index - 1] ?? all.at(-1);
    if (key === 'Home') return all[0];
    if (key === 'End') return all.at(-1);
    return undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // Tab goes on from the button, as if the menu had never opened.
    if (key === 'Tab') return close();

    const next = itemFor(key);
    const chosen =
      key === ' '
        ? items().find((item) => item === document.activeElement)
        : items().find((item) => item.dataset.accessKey === key.toLowerCase());
    if (next) next.focus();
    else if (chosen) chosen.click();
    else if (key === 'Escape') close();
    else return;
    event.preventDefault();
  }

  function openByArrow(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    isOpen = true;
  }

  function onfocusout({ relatedTarget }: FocusEvent): void {
    if (!(relatedTarget instanceof Node && menu?.contains(relatedTarget))) isOpen = false;
  }
</script>

<svelte:window onresize={place} onscrollcapture={place} />

<!-- A press must not take the focus from an open menu, or the click would open it again. -->
<button
  class="push-button small menu-button"
  aria-label={label}
  aria-haspopup="menu"
  aria-expanded={isOpen}
  bind:this={button}
  onmousedown={(event) => isOpen && event.preventDefault()}
  onclick={() => (isOpen ? close() : (isOpen = true))}
  onkeydown={openByArrow}
>
  {@render face()}
</button>
{#if isOpen}
  <span
    class="menu"
    role="menu"
    aria-label={label}
    tabindex="-1"
    popover="manual"
    bind:this={menu}
    onclick={close}
    {onkeydown}
    {onfocusout}
  >
    {@render children()}
  </span>
{/if}
