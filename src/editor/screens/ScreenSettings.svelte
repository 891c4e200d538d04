<script lang="ts">
  import { CopyPlus, Trash } from 'lucide';
  import { linksIn, submitsForm } from '../../design/answer/links.ts';
  import { nameFault } from '../../design/model/names.ts';
  import type { Trigger } from '../../design/select/routing.ts';
  import { withActions } from '../actions/onDemand.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import type { Target } from '../../protocol/vocabulary/definition.ts';
  import { copyScreen, setTarget } from '../../workspace/actions/screens.ts';
  import ElementProblems from '../problems/ElementProblems.svelte';
  import Choice from '../widgets/Choice.svelte';
  import HelpLink from '../widgets/HelpLink.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import Lazy from '../widgets/Lazy.svelte';
  import NameInput from '../widgets/NameInput.svelte';

  const { panels } = getApp();
  const current = getOpenDesign();

  const KINDS: [Trigger['kind'], string][] = [
    ['otherwise', 'No other screen does'],
    ['searchIs', 'The search text is…'],
    ['searchStartsWith', 'The search text starts with…'],
    ['control', 'A form control is used…'],
    ['never', 'Another screen finds nothing'],
  ];
  const TARGETS: [Target, string][] = [
    ['office', 'Office pane'],
    ['sharepoint', 'SharePoint search'],
  ];

  const { design, screen } = $derived(current);
  const { when } = $derived(screen);

  const original = $derived(design.screens.find(({ id }) => id === screen.alternativeOf));

  function choose(trigger: Trigger): void {
    withActions(current, ({ chooseTrigger }) => chooseTrigger(current, trigger));
  }

  function type(trigger: Trigger): void {
    withActions(current, ({ typeTrigger }) => typeTrigger(current, trigger));
  }

  function submitters(): string[] {
    const controls = design.screens.flatMap(({ packet }) => linksIn(packet)).filter(submitsForm);
    return [...new Set(controls.map((control) => textOf(control, 'id')))];
  }

  function setKind(kind: Trigger['kind']): void {
    if (kind === 'otherwise' || kind === 'never') return choose({ kind });
    const text = 'value' in when && when.kind !== 'control' ? when.value : '';
    const value = kind === 'control' ? (submitters()[0] ?? '') : text || screen.name.toLowerCase();
    choose({ kind, value });
  }

  function duplicate(): void {
    copyScreen(current);
    void panels.focus('inspector');
  }

  function remove(): void {
    withActions(current, ({ deleteScreen }) => {
      deleteScreen(current);
      void panels.focus('preview');
    });
  }
</script>

<div class="group">
  <div class="row head">
    <h2 class="title grow">Screen</h2>
    <HelpLink on="screens" />
    <IconButton
      icon={CopyPlus}
      label="Duplicate screen"
      title="Duplicate as an alternative"
      onclick={duplicate}
    />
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
    onrename={(name) => withActions(current, ({ typeScreenName }) => typeScreenName(current, name))}
    ondone={() => panels.focus('preview')}
  />
  {#if original}
    <p class="muted">An alternative to {original.name}. The service leaves it out.</p>
    <div class="row">
      <button
        class="button outlined"
        title="The two trade places"
        onclick={() => withActions(current, ({ useAlternative }) => useAlternative(current))}
      >
        Use this one
      </button>
      <button
        class="button outlined"
        onclick={() =>
          withActions(current, ({ makeAlternativeOwn }) => makeAlternativeOwn(current))}
      >
        Make it a screen
      </button>
    </div>
  {:else}
    <Choice label="Answers when" value={when.kind} options={KINDS} onchoose={setKind} />
    {#if when.kind === 'control'}
      <Choice
        label="Control"
        quiet
        value={when.value}
        options={submitters().map((id) => [id, id] as const)}
        onchoose={(value) => choose({ kind: 'control', value })}
      />
    {:else if 'value' in when}
      <input
        class="input"
        aria-label="Search text to match"
        placeholder="Search text"
        value={when.value}
        oninput={({ currentTarget: { value } }) => type({ ...when, value })}
      />
    {/if}{/if}
</div>
<ElementProblems />
<Lazy load={() => import('./DataSettings.svelte')} />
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
