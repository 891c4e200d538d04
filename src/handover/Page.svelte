<script lang="ts">
  import type { PageContent } from './pageContent.ts';
  import ScreenSection from './ScreenSection.svelte';

  interface Props {
    content: PageContent;
    findImage: (source: string) => string | undefined;
  }

  const { content, findImage }: Props = $props();
</script>

<svelte:head><title>{content.name}</title></svelte:head>

<header>
  <h1><bdi>{content.name}</bdi></h1>
  <p class="quiet">
    A design for {content.target}. Each screen is filled from its sample data. The pictures follow
    Microsoft's documents, and have not been compared with a running Office.
  </p>
  <nav aria-label="Screens">
    {#each content.screens as { name }, index (index)}
      <a href="#screen-{index + 1}"><bdi>{name}</bdi></a>
    {/each}
  </nav>
</header>
<main>
  {#each content.screens as screen, index (index)}
    <ScreenSection id="screen-{index + 1}" {screen} {findImage} />
  {/each}
</main>
