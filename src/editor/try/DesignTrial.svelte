<script lang="ts">
  import { Trials } from '../../workspace/open/trial.svelte.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import ExchangeLog from './ExchangeLog.svelte';
  import TryLayout from './TryLayout.svelte';

  const { workspace, workers } = getApp();
  const current = getOpenDesign();
  const trial = current.feature(Trials).resume();
</script>

<TryLayout visit={trial} allowsImages={current.allowsImages}>
  <ExchangeLog {trial} notices={workspace.notices} {workers} />
</TryLayout>
