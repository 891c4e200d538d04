import fc from 'fast-check';
import { expect } from 'vitest';
import { blankDesign } from '../../../src/design/model/create.ts';
import { openBlank } from '../../../src/workspace/starting.ts';
import { SEED } from '../../support/arbitraries.ts';
import { tabWith } from '../../support/browser.ts';
import { slowIt } from '../../support/slow.ts';

slowIt(
  'up to three tabs, with failing writes, lost messages, reloads and closes, lose no edit',
  async () => {
    const kinds = [
      'edit',
      'edit',
      'edit',
      'wait',
      'wait',
      'hide',
      'reload',
      'close',
      'open',
      'new',
      'switch',
      'fail',
      'full',
      'deaf',
    ];
    const step = fc.record({
      kind: fc.constantFrom(...kinds),
      tab: fc.nat(2),
      time: fc.constantFrom(5, 10, 15, 25, 35, 400, 415, 425, 435, 445, 4000),
    });

    const property = fc.asyncProperty(
      fc.array(step, { minLength: 8, maxLength: 40 }),
      async (steps) => {
        const { browser } = await tabWith(blankDesign());
        await browser.openTab();
        const made = [];
        for (const { kind, tab: index, time } of steps) {
          const open = browser.tabs.filter(({ isOpen }) => isOpen);
          const tab = open[index % open.length];
          if (kind === 'wait') await browser.wait(time);
          else if (kind === 'fail')
            browser.writeError = browser.writeError ? undefined : 'UnknownError';
          else if (kind === 'full') browser.areSettingsFull = !browser.areSettingsFull;
          else if (kind === 'deaf') browser.dropsMessages = !browser.dropsMessages;
          else if (!tab || (kind === 'open' && open.length < 3))
            await browser.openTab({ first: blankDesign() });
          else if (kind === 'hide') tab.workspace.prepareToClose();
          else if (kind === 'reload') await tab.reload();
          else if (kind === 'close') tab.close();
          else if (kind === 'new') openBlank(tab.workspace, 'office');
          else if (kind === 'switch') await browser.finish(tab.workspace.open('first'));
          else {
            // Each edit leaves a mark that no later one removes.
            const { design } = tab.current;
            made.push(`edit ${made.length}`);
            tab.current.edit('Edit', {
              ...design,
              tables: [...(design.tables ?? []), { name: made.at(-1), columns: [], rows: [] }],
            });
          }
        }

        browser.writeError = undefined;
        await browser.wait(10_000);
        for (const tab of browser.tabs.filter(({ isOpen }) => isOpen))
          expect(tab.close()).toBe(true);
        await browser.openTab();
        const kept = browser.designs.flatMap(({ tables = [] }) => tables.map(({ name }) => name));
        expect(made.filter((mark) => !kept.includes(mark))).toEqual([]);
        expect([...browser.settings.keys()].filter((name) => name.startsWith('rescue:'))).toEqual(
          [],
        );
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: 300 });
  },
);
