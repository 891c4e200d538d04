<script lang="ts">
  import { withoutUnusedImages } from '../../design/edits/images.ts';
  import { saveJson } from '../actions/exports.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { copyText } from '../browser/transfer.ts';

  const { workspace, workers } = getApp();
  const { notices } = workspace;
  const current = getOpenDesign();

  const MAX_LENGTH = 16_000;
  /** Hardly any image fits in a usual link. Chromium opens an address of up to 2 MB. */
  const MAX_LENGTH_WITH_IMAGES = 2_000_000;
  const SAFE_LENGTH = 4000;

  let opensInTry = $state(current.mode === 'try');
  let isPrototype = $state(false);
  const design = withoutUnusedImages(current.design);
  const packing = workers.reader.pack(design);

  function linkTo(packed: string): string {
    const mode = isPrototype ? 'present' : opensInTry && 'try';
    // The mode comes first, so that a link that is cut off is always noticed.
    return `${location.href.split('#')[0]}#${mode ? `mode=${mode}&` : ''}design=${packed}`;
  }
</script>

{#await packing}
  <p class="muted" role="status">Making the link…</p>
{:then packed}
  {@const link = linkTo(packed)}
  {#if link.length > (design.images ? MAX_LENGTH_WITH_IMAGES : MAX_LENGTH)}
    <p>
      This design needs a link of {link.length.toLocaleString('en')} characters, which is too long to
      arrive whole. Send the file instead.
    </p>
    <div>
      <button class="button primary" onclick={() => saveJson(current)}>Download the design</button>
    </div>
  {:else}
    <div class="segments" role="group" aria-label="What it opens">
      <button class="button" aria-pressed={!isPrototype} onclick={() => (isPrototype = false)}>
        Design to edit
      </button>
      <button class="button" aria-pressed={isPrototype} onclick={() => (isPrototype = true)}>
        Prototype to present
      </button>
    </div>
    <p class="muted">
      The link carries the whole design, sample data {design.images ? 'and images' : ''} included. Nothing
      is uploaded, and later edits do not change it.
    </p>
    <div class="row">
      <input
        class="input"
        readonly
        aria-label="Link"
        value={link}
        onfocus={({ currentTarget }) => currentTarget.select()}
      />
      <button class="button primary" onclick={() => copyText(notices, link, 'the link')}>
        Copy link
      </button>
    </div>
    {#if isPrototype}
      <div class="row">
        <p class="hint grow">
          It shows only the working pane and a mock document, and adds nothing to the viewer's
          designs.
        </p>
        <a class="button outlined" href={link} target="_blank" rel="noopener">Present now</a>
      </div>
    {:else}
      <label class="row"><input type="checkbox" bind:checked={opensInTry} />Open in Try it</label>
    {/if}
    {#if link.length > MAX_LENGTH}
      <div class="row">
        <p class="hint grow">
          With its images it has {link.length.toLocaleString('en')} characters, which most mail and chat
          programs cut off. The file is safer.
        </p>
        <button class="button outlined" onclick={() => saveJson(current)}>
          Download the design
        </button>
      </div>
    {:else if link.length > SAFE_LENGTH}
      <p class="hint">
        It has {link.length.toLocaleString('en')} characters. Some mail and chat programs cut long links.
      </p>
    {/if}
    {#if ['127.0.0.1', 'localhost'].includes(location.hostname)}
      <p class="hint">
        This address is on your own machine. The link works for others only if they run the app on
        the same port.
      </p>
    {/if}
  {/if}
{/await}

<style>
  .segments .button {
    flex: 1;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
</style>
