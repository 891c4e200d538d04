<script lang="ts">
  import Pane from '../pane/Pane.svelte';
  import { keyOf } from '../protocol/packet/identity.ts';
  import type { PageScreen } from './pageContent.ts';

  interface Props {
    id: string;
    screen: PageScreen;
    findImage: (source: string) => string | undefined;
  }

  const { id, screen, findImage }: Props = $props();
  const { packet, search, fields, notes } = $derived(screen);
  /** Nothing can be unfolded without a script, so all around a note is open. */
  const revealed = $derived(
    new Set(notes.flatMap(({ drawn }) => drawn?.ancestors ?? []).map(keyOf)),
  );
</script>

<section {id} aria-labelledby="{id}-name">
  <h2 id="{id}-name"><bdi>{screen.name}</bdi></h2>
  <div class="picture">
    <Pane {packet} {search} {revealed} {findImage} width={200} allowsImages={false} />
    {#if screen.isCut}<p class="quiet">The picture leaves out rows. The XML has them all.</p>{/if}
  </div>
  <div class="about">
    {#if screen.note}<p class="screen-note" dir="auto">{screen.note}</p>{/if}
    <dl>
      {#each screen.facts as [label, text] (label)}
        <dt>{label}</dt>
        <dd>{text}</dd>
      {/each}
      <dt>Files</dt>
      <dd>{screen.files.join('\n')}</dd>
    </dl>

    {#if notes.length > 0}
      <h3>Notes</h3>
      <ol>
        {#each notes as { number, element, text, drawn } (number)}
          <li>
            <span class="pin">{number}</span>
            <div>
              <p class="quiet"><bdi>{element}</bdi>{drawn ? '' : ', which the sample hides'}</p>
              <p class="written" dir="auto">{text}</p>
            </div>
          </li>
        {/each}
      </ol>
    {/if}

    {#if fields.length > 0}
      <h3>Fields</h3>
      <table>
        <thead><tr><th>Field</th><th>From</th><th>Used in</th></tr></thead>
        <tbody>
          {#each fields as { name, source, usedIn }, index (index)}
            <tr><td><bdi>{name}</bdi></td><td>{source}</td><td>{usedIn.join(', ')}</td></tr>
          {/each}
        </tbody>
      </table>
    {/if}

    <h3>XML</h3>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <pre tabindex="0">{screen.xml}</pre>
  </div>
</section>
