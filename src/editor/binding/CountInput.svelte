<script lang="ts">
  interface Props {
    label: string;
    value: number | undefined;
    /** Anything but a whole number from 1 means all. */
    oncount: (count: number | undefined) => void;
  }

  const { label, value, oncount }: Props = $props();

  function oninput({ valueAsNumber: count }: HTMLInputElement): void {
    oncount(Number.isSafeInteger(count) && count >= 1 ? count : undefined);
  }
</script>

<label class="labelled">
  <span class="muted">{label}</span>
  <input
    class="input"
    type="number"
    min="1"
    placeholder="All"
    value={value ?? ''}
    oninput={({ currentTarget }) => oninput(currentTarget)}
  />
</label>
