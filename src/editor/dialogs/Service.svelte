<script lang="ts">
  import { RefreshCw as Refresh } from 'lucide';
  import {
    serviceSettingsOf,
    setServiceSettings,
    settingsFault,
  } from '../../design/edits/service.ts';
  import { CATEGORIES } from '../../protocol/vocabulary/categories.ts';
  import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
  import type { ServiceSettings } from '../../protocol/wire/registration.ts';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import ImageAddress from './ImageAddress.svelte';
  import ServiceTerms from './ServiceTerms.svelte';
  import { getApp, getOpenDesign } from '../app/context.ts';

  const { view } = getApp();
  const current = getOpenDesign();

  type Name = keyof ServiceSettings;

  const GROUPS: Record<string, Partial<Record<Name, string>>> = {
    'Provider: who offers it': {
      providerName: 'Provider name',
      message: 'Message when it is added',
      aboutUrl: 'About URL',
      providerId: 'Provider id',
    },
    'Service: what people search': {
      serviceName: 'Service name',
      description: 'Description',
      copyright: 'Copyright',
      category: 'Category',
      serviceId: 'Service id',
    },
  };

  // They become a part of the design when they are first changed or used.
  const proposed = serviceSettingsOf(current.design);
  const settings = $derived(current.design.service ?? proposed);
  const fault = $derived(settingsFault(settings));

  function set(changes: Partial<ServiceSettings>, typingIn?: string): void {
    const design = setServiceSettings(current.design, { ...settings, ...changes });
    current.edit('Edit service settings', design, { typingIn });
  }

  function goToExport(): void {
    if (!current.design.service) set({});
    view.dialog = 'Export';
  }
</script>

<p class="muted">
  Office shows these when someone adds the service. The service id is the domain of every screen.
</p>
<div class="columns">
  {#each Object.entries(GROUPS) as [title, labels] (title)}
    <div class="stack">
      <h3 class="title">{title}</h3>
      {#each Object.entries(labels) as [name, label] (name)}
        <div class="row field">
          {#if name === 'category'}
            <Choice
              {label}
              value={settings.category}
              options={CATEGORIES.map((category) => [category, category] as const)}
              onchoose={(category) => set({ category })}
            />
          {:else}
            <label class="labelled">
              <span class="muted">{label}</span>
              <input
                class="input"
                class:guid={name.endsWith('Id')}
                value={settings[name as Name]}
                oninput={({ currentTarget }) => set({ [name]: currentTarget.value }, name)}
              />
            </label>
          {/if}
          {#if name.endsWith('Id')}
            <IconButton
              icon={Refresh}
              label="Make a new id"
              onclick={() => set({ [name]: newGuid() })}
            />
          {/if}
        </div>
      {/each}
    </div>
  {/each}
</div>
<ServiceTerms {settings} onset={set} />
{#if current.design.images || settings.imageBaseUrl}
  <ImageAddress ontype={(imageBaseUrl) => set({ imageBaseUrl }, 'imageBaseUrl')} />
{/if}
{#if fault}<p class="invalid" role="alert">{fault}</p>{/if}

<div class="row last">
  <p class="muted grow">Export has the registration reply and a service with these settings.</p>
  <button class="button primary" onclick={goToExport}>Go to Export</button>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 20px;
  }
  .field {
    align-items: flex-end;
  }
  .guid {
    font: 10px var(--mono);
  }
  .last {
    gap: 12px;
    padding-top: 12px;
    border-top: 1px solid var(--border);
  }
</style>
