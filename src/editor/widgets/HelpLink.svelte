<script lang="ts">
  import { CircleQuestionMark } from 'lucide';
  import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
  import { elementHelp, HELP, type HelpSubject } from '../words/help.ts';
  import Icon from './Icon.svelte';

  const { on }: { on: HelpSubject | ElementDefinition } = $props();

  const label = $derived(`Help on ${typeof on === 'string' ? on : 'this element'}`);
  const page = $derived(typeof on === 'string' ? HELP[on] : elementHelp(on));
</script>

<a class="button icon" href="manual/{page}" target="_blank" aria-label={label} title={label}>
  <Icon of={CircleQuestionMark} />
</a>
