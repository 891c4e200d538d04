<script lang="ts">
  import { typeNote } from '../../workspace/actions/notes.ts';
  import { getOpenDesign } from '../app/context.ts';

  const current = getOpenDesign();
  const note = $derived((current.single?.node ?? current.screen).note ?? '');
</script>

<div class="group" class:written={note !== ''} data-secondary>
  <label class="labelled">
    <span class="title">Note for the team</span>
    <textarea
      class="input"
      dir="auto"
      rows="2"
      placeholder="It never reaches the XML"
      value={note}
      oninput={({ currentTarget }) => typeNote(current, currentTarget.value)}></textarea>
  </label>
</div>

<style>
  /* A note stays in sight, however long the settings above it are. */
  .written {
    position: sticky;
    bottom: 0;
    background: var(--panel);
    box-shadow: 0 -1px var(--border);
  }
  textarea.input {
    max-height: 22vh;
    overflow-y: auto;
  }
</style>
