<script lang="ts">
  import { CopyPlus, Trash } from 'lucide';
  import { linksIn, submitsForm } from '../../design/answer/links.ts';
  import { nameFault } from '../../design/model/names.ts';
  import type { Trigger } from '../../design/select/routing.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import type { Target } from '../../protocol/vocabulary/definition.ts';
  import {
    changeScreen,
    copyScreen,
    deleteScreen,
    setTarget,
    typeScreenName,
  } from '../../workspace/actions/screens.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import ElementProblems from '../problems/ElementProblems.svelte';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import NameInput from '../widgets/NameInput.svelte';
  import RowSettings from './RowSettings.svelte';
  import SampleSettings from './SampleSettings.svelte';

  const { panels } = getApp();
  const current = getOpenDesign();

  const KINDS: [Trigger['kind'], string][] = [
    ['otherwise', 'No other screen does'],
    ['searchIs', 'The search text is…'],
    ['searchStartsWith', 'The search text starts with…'],
    ['control', 'A form control is used…'],
    ['never', "Another screen's rows are empty"],
  ];
  const TARGETS: [Target, string][] = [
    ['office', 'Office pane'],
    ['sharepoint', 'SharePoint search'],
  ];

  const { design, screen } = $derived(current);
  const { when } = $derived(screen);

  function submitters(): string[] {
    const controls = design.screens.flatMap(({ packet }) => linksIn(packet)).filter(submitsForm);
    return [...new Set(controls.map((control) => textOf(control, 'id')))];
  }

  function setKind(kind: Trigger['kind']): void {
    if (kind === 'otherwise' || kind === 'never') return changeScreen(current, { when: { kind } });
    const text = 'value' in when && when.kind !== 'control' ? when.value : '';
    changeScreen(current, {
      when: { kind, value: kind === 'control' ? (submitters()[0] ?? '') : text },
    });
  }

  function duplicate(): void {
    copyScreen(current);
    void panels.focus('inspector');
  }

  function remove(): void {
    deleteScreen(current);
    void panels.focus('preview');
  }
</script>

<div class="group">
  <div class="row head">
    <h2 class="title grow">Screen</h2>
    <IconButton icon={CopyPlus} label="Duplicate screen" onclick={duplicate} />
    <IconButton
      icon={Trash}
      label="Delete screen"
      disabled={design.screens.length < 2}
      onclick={remove}
    />
  </div>
  <NameInput
    label="Screen name"
    value={screen.name}
    faultOf={(name) =>
      nameFault(
        name,
        design.screens.map((other) => other.name),
      )}
    onrename={(name) => typeScreenName(current, name)}
  />
  <Choice label="Answers when" value={when.kind} options={KINDS} onchoose={setKind} />
  {#if when.kind === 'control'}
    <Choice
      label="Control"
      quiet
      value={when.value}
      options={submitters().map((id) => [id, id] as const)}
      onchoose={(value) => changeScreen(current, { when: { kind: 'control', value } })}
    />
  {:else if 'value' in when}
    <input
      class="input"
      aria-label="Search text to match"
      placeholder="Search text"
      value={when.value}
      oninput={({ currentTarget: { value } }) =>
        changeScreen(current, { when: { ...when, value } }, 'trigger')}
    />
  {/if}
</div>
<ElementProblems />
<RowSettings />
<SampleSettings />
<div class="group">
  <h3 class="title">Design</h3>
  <Choice
    label="Target"
    value={design.target}
    options={TARGETS}
    onchoose={(target) => setTarget(current, target)}
  />
  <p class="hint">
    The preview follows Microsoft's documents. It has not been compared with a running Office.
  </p>
</div>

<style>
  .head {
    gap: 0;
    margin: -5px -4px -5px 0;
  }
</style>
