<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_REVISION } from '../../design/edits/service.ts';
  import type { ServiceSettings } from '../../protocol/wire/registration.ts';

  interface Props {
    settings: ServiceSettings;
    onset: (changes: Partial<ServiceSettings>, typingIn?: string) => void;
  }

  type TextName = 'termsOfUseUrl' | 'optionsUrl' | 'serviceData';
  type FlagName = 'mustAcceptLicense' | 'supportsParentalControl';

  const { settings, onset }: Props = $props();

  const startsOpen = untrack(() => {
    const { licenseText, termsOfUseUrl, optionsUrl, serviceData, revision } = settings;
    const { mustAcceptLicense, supportsParentalControl } = settings;
    const texts = [licenseText, termsOfUseUrl, optionsUrl, serviceData];
    return texts.some(Boolean) || mustAcceptLicense || supportsParentalControl || !!revision;
  });
  let isRevisionWrong = $state(false);

  function typeRevision(text: string): void {
    isRevisionWrong = !/^\d*$/.test(text) || Number(text) > MAX_REVISION;
    if (!isRevisionWrong) onset({ revision: text === '' ? undefined : Number(text) }, 'revision');
  }
</script>

{#snippet textField(name: TextName, label: string)}
  <label class="labelled">
    <span class="muted">{label}</span>
    <input
      class="input"
      value={settings[name] ?? ''}
      oninput={({ currentTarget }) => onset({ [name]: currentTarget.value || undefined }, name)}
    />
  </label>
{/snippet}

{#snippet flag(name: FlagName, label: string)}
  <label class="row">
    <input
      type="checkbox"
      checked={!!settings[name]}
      onchange={({ currentTarget }) => onset({ [name]: currentTarget.checked || undefined })}
    />
    {label}
  </label>
{/snippet}

<details open={startsOpen}>
  <summary>Licence, options and revision</summary>
  <div class="columns">
    <div class="stack">
      <label class="labelled">
        <span class="muted">Licence text</span>
        <textarea
          class="input"
          rows="3"
          value={settings.licenseText ?? ''}
          oninput={({ currentTarget }) => {
            onset({ licenseText: currentTarget.value || undefined }, 'licenseText');
          }}></textarea>
      </label>
      {@render flag('mustAcceptLicense', 'People must accept the licence')}
      {@render textField('termsOfUseUrl', 'Address of the terms of use')}
    </div>
    <div class="stack">
      {@render textField('optionsUrl', 'Address of an options page')}
      {@render textField('serviceData', 'Service data, sent back with every query')}
      <label class="labelled">
        <span class="muted">Revision: raise it, and Office offers an update</span>
        <input
          class="input"
          inputmode="numeric"
          placeholder="1"
          aria-invalid={isRevisionWrong}
          value={settings.revision ?? ''}
          oninput={({ currentTarget }) => typeRevision(currentTarget.value.trim())}
        />
      </label>
      {#if isRevisionWrong}
        <p class="invalid" role="alert">The revision is a whole number, up to 4,294,967,295.</p>
      {/if}
      {@render flag('supportsParentalControl', 'Your service filters for parental control')}
    </div>
  </div>
</details>

<style>
  summary {
    cursor: pointer;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 20px;
    align-items: start;
    margin-top: 10px;
  }
  .labelled {
    flex: none;
  }
</style>
