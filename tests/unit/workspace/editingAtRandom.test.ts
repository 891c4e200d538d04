import fc from 'fast-check';
import { expect } from 'vitest';
import { designToJson, elementsToJson } from '../../../src/design/files/designJson.ts';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { definitionAt } from '../../../src/protocol/packet/places.ts';
import { findAll } from '../../../src/protocol/packet/walk.ts';
import { DEFINITIONS } from '../../../src/protocol/vocabulary/index.ts';
import { add } from '../../../src/workspace/actions/adding.ts';
import { deleteScreen } from '../../../src/workspace/actions/deletion.ts';
import { duplicate, movable, nudge, remove } from '../../../src/workspace/actions/elements.ts';
import { typeInto } from '../../../src/workspace/actions/fields.ts';
import { applyFix } from '../../../src/workspace/actions/fixes.ts';
import { copyScreen, newScreen, setTarget } from '../../../src/workspace/actions/screens.ts';
import { typeScreenName } from '../../../src/workspace/actions/screenNames.ts';
import {
  deleteColumn,
  typeColumnName,
  typeTableName,
  writeCells,
} from '../../../src/workspace/actions/tables.ts';
import { paste } from '../../../src/workspace/opening.ts';
import { hostileText, SEED } from '../../support/arbitraries.ts';
import { listProblems, tabWith } from '../../support/browser.ts';
import { designOf, example, EXAMPLES, xmlOf } from '../../support/designs.ts';
import { slowIt } from '../../support/slow.ts';
import { factsOf } from '../../support/xml.ts';

const pick = (items, number) => items[number % items.length];

slowIt(
  'any run of edits, fixes, pastes, undos and redos saves, and reopens identically',
  async () => {
    const kinds = DEFINITIONS.filter(({ starter }) => starter).map(({ kind }) => kind);
    const PASTES = [
      'plain\ntext',
      '<P xsi:type="1:x">a & b</P>',
      '<Edit id="1 x" checked="yes"/><Marquee a:b="c"/>',
      '<Document><Date>now</Date></Document><p>x</p>',
    ];
    const STEPS = {
      add: ({ current }, number) => add(current, pick(kinds, number)),
      remove: ({ current }) => remove(current),
      duplicate: ({ current }) => duplicate(current),
      nudge: ({ current }, number) => nudge(current, pick(['up', 'down', 'in', 'out'], number)),
      type: ({ current }, number, text) => {
        const names = definitionAt(current.single).fields.map(({ name }) => name);
        const name = current.single.node.type === 'P' ? 'children' : pick(names, number);
        if (name)
          typeInto(
            current,
            current.single,
            name,
            pick([text, '{0}', '{{@search}}', '1e999', '-0', ''], number >> 4),
          );
      },
      fix: ({ current }, number) => {
        const problem = pick(
          listProblems(current.design).filter(({ fixLabels }) => fixLabels[0]),
          number,
        );
        return problem && applyFix(current, problem, pick(problem.fixLabels, number));
      },
      paste: ({ browser, workspace }, number) =>
        browser
          .finish(paste(workspace, pick(PASTES, number)))
          .catch(({ name }) => expect(name).toBe('ReadError')),
      copy: ({ browser, workspace, current }) => {
        const copied = movable(current).map(({ node }) => node);
        return browser.finish(paste(workspace, elementsToJson(copied)));
      },
      screen: ({ current }, number) => pick([newScreen, copyScreen, deleteScreen], number)(current),
      target: ({ current }, number) => setTarget(current, pick(['office', 'sharepoint'], number)),
      name: ({ current }, number, text) => typeScreenName(current, pick([text, 'People'], number)),
      table: ({ current }, number, text) => {
        const [table] = current.design.tables ?? [];
        const steps = [
          () => writeCells(current, table, { row: 1, column: number % 9 }, [[text], [text, text]]),
          () => deleteColumn(current, table, 0),
          () => typeColumnName(current, 0, 0, pick([text, table.columns[1] ?? ''], number >> 3)),
          () => typeTableName(current, 0, text),
        ];
        if (table) pick(steps, number)();
      },
      undo: ({ current }) => current.undo(),
      redo: ({ current }) => current.redo(),
    };
    const step = fc.record({
      name: fc.constantFrom(...Object.keys(STEPS), 'add', 'type', 'type', 'fix'),
      at: fc.nat(999),
      number: fc.noBias(fc.nat(9999)),
      text: hostileText,
    });

    const property = fc.asyncProperty(
      fc.constantFrom(...EXAMPLES),
      fc.array(step, { minLength: 10, maxLength: 30 }),
      async (name, steps) => {
        const opened = await tabWith(example(name));
        const { browser, tab, current } = opened;
        for (const { name: stepName, at, number, text } of steps) {
          current.select([
            keyOf(
              pick(
                findAll(current.screen.packet, () => true),
                at,
              ).node,
            ),
          ]);
          await STEPS[stepName](opened, number, text);
          expect(designToJson(designOf(designToJson(current.design)))).toBe(
            designToJson(current.design),
          );
        }
        factsOf(xmlOf(current.design));
        await browser.wait();
        expect(current.autosave.status).toBe('saved');
        expect((await tab.reload()).current.design).toEqual(current.design);

        while (current.undoLabel) current.undo();
        expect(current.design).toEqual(example(name));
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: 60 });
  },
);
