<script lang="ts">
  import type { DataChoice } from '../../codegen/service/record.ts';
  import {
    registeredSettings,
    serviceAddressFault,
    serviceSettingsOf,
    setServiceSettings,
    settingsFault,
    STARTER_ADDRESS,
  } from '../../design/edits/service.ts';
  import { imageBaseOf } from '../../design/model/imageAddresses.ts';
  import { usedImages } from '../../design/model/imageUses.ts';
  import { fileStem } from '../../design/model/fileStem.ts';
  import type { ServiceSettings } from '../../protocol/wire/registration.ts';
  import { saveJson } from '../actions/exports.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { copyText, download } from '../browser/transfer.ts';
  import Choice from '../widgets/Choice.svelte';

  const { workspace, workers, view } = getApp();
  const { notices } = workspace;
  const current = getOpenDesign();
  const ADDRESS_SETTING = 'serviceAddress';

  const DATA_OPTIONS: [DataChoice, string][] = [
    ['sample', 'Functions that you write, starting with the samples'],
    ['sql', 'An SQL database: SQLite or PostgreSQL'],
  ];

  let data: DataChoice = $state('sample');
  const { settings: preferences } = workspace.environment;
  let address = $state(preferences.get(ADDRESS_SETTING) ?? STARTER_ADDRESS);
  const { design } = $derived(current);
  const fault = $derived(design.service && settingsFault(design.service));
  const addressFault = $derived(serviceAddressFault(address.trim()));
  const lacksImageAddress = $derived(usedImages(design).length > 0 && !imageBaseOf(design));

  /** Office knows a service by its ids, so the first export makes them a part of the design. */
  function keptSettings(): ServiceSettings {
    const settings = serviceSettingsOf(design);
    if (!design.service)
      current.edit('Edit service settings', setServiceSettings(design, settings));
    return settings;
  }

  async function downloadZip(what: 'handover' | 'service'): Promise<void> {
    keptSettings();
    const folder = `${fileStem(design.name)}-${what}`;
    try {
      const work = workers.analyse(design, (jobs) =>
        what === 'service'
          ? jobs.serviceZip(folder, data)
          : jobs.handoverZip(folder, address.trim()),
      );
      download(
        await notices.during(`Writing the ${what}`, work),
        `${folder}.zip`,
        'application/zip',
      );
    } catch (error) {
      notices.fail(`Cannot write the ${what}`, error);
    }
  }

  async function copyRegistration(): Promise<void> {
    const settings = registeredSettings(design, keptSettings());
    const xml = await workers.analyse(design, (jobs) =>
      jobs.registration(settings, address.trim()),
    );
    await copyText(notices, xml, 'the registration reply');
  }
</script>

<ul>
  <li>
    <div class="grow">
      <h3 class="title">Everything</h3>
      <p class="muted">
        A zip for the developer: a page that shows every screen with its notes, each screen's XML
        and TypeScript, the registration reply, the images and the design file.
      </p>
    </div>
    <button
      class="button primary"
      disabled={!!fault || !!addressFault}
      onclick={() => downloadZip('handover')}
    >
      Download everything
    </button>
  </li>
  <li>
    <div class="grow">
      <h3 class="title">Design file</h3>
      <p class="muted">To keep, or to send to someone who will open it here.</p>
    </div>
    <button class="button outlined" onclick={() => saveJson(current)}>Save JSON</button>
  </li>
  <li class="with-field">
    <div class="grow">
      <h3 class="title">Starter service</h3>
      <p class="muted">
        A small TypeScript project that answers as Try it does. It has not been tried against a
        running Office.
      </p>
      {#if design.tables?.length}
        <div class="data">
          <Choice
            label="Rows come from"
            value={data}
            options={DATA_OPTIONS}
            onchoose={(chosen) => (data = chosen)}
          />
        </div>
      {/if}
    </div>
    <button class="button outlined" disabled={!!fault} onclick={() => downloadZip('service')}>
      Download service
    </button>
  </li>
  <li class="with-field">
    <div class="grow">
      <h3 class="title">Registration reply</h3>
      <label class="labelled">
        <span class="muted">Address of your own service, for its registration reply</span>
        <input
          class="input"
          type="url"
          data-own-undo
          aria-invalid={!!addressFault}
          bind:value={address}
          onchange={() => preferences.set(ADDRESS_SETTING, address)}
        />
      </label>
    </div>
    <button class="button outlined" disabled={!!fault || !!addressFault} onclick={copyRegistration}>
      Copy registration XML
    </button>
  </li>
</ul>
{#if addressFault}<p class="invalid" role="alert">{addressFault}</p>{/if}
<div class="row settings">
  <div class="grow">
    <h3 class="title">Names and ids</h3>
    {#if fault}
      <p class="invalid" role="alert">{fault}</p>
    {:else if lacksImageAddress}
      <p>The real pane cannot load your images until they have a web address.</p>
    {:else}
      <p class="muted">What Office shows when someone adds the service.</p>
    {/if}
  </div>
  <button class="button outlined" onclick={() => (view.dialog = 'Service')}>
    Service settings
  </button>
</div>

<style>
  li,
  .settings {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 20px;
    align-items: center;
    padding-top: 12px;
    border-top: 1px solid var(--border);
  }
  li:not(:last-child) {
    padding-bottom: 12px;
  }
  li:first-child {
    padding-top: 0;
    border-top: 0;
  }
  .data {
    margin-top: 6px;
  }
  .with-field {
    align-items: flex-end;
  }
  .grow {
    flex: 1 1 240px;
  }
  .button {
    justify-content: center;
    min-width: 156px;
  }
</style>
