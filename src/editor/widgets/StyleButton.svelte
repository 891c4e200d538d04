<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Field } from '../../protocol/vocabulary/definition.ts';

  interface Props extends Omit<HTMLButtonAttributes, 'style'> {
    style: Field;
  }

  const { style, ...rest }: Props = $props();
  const GLYPHS: Record<string, string> = { smallCaps: 'Aa', superscript: 'x²', subscript: 'x₂' };
</script>

<button class="button {style.name}" aria-label={style.label} title={style.label} {...rest}>
  {GLYPHS[style.name] ?? style.label.charAt(0)}
</button>

<style>
  .button {
    width: 26px;
    padding: 0;
    font-size: 13px;
  }
  .bold {
    font-weight: bold;
  }
  .italic {
    font-family: Georgia, serif;
    font-style: italic;
  }
  .underline {
    text-decoration: underline;
  }
  .light {
    color: var(--muted);
    font-weight: 300;
  }
  .smallCaps {
    font-variant: small-caps;
  }
</style>
