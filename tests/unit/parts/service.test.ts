import fc from 'fast-check';
import { expect, it } from 'vitest';
import { serviceFiles } from '../../../src/codegen/service/serviceFiles.ts';
import { writerSource } from '../../../src/codegen/writer.ts';
import { carryParts } from '../../../src/design/edits/carryParts.ts';
import { makePart, removePart } from '../../../src/design/edits/sharedParts.ts';
import { findAll } from '../../../src/protocol/packet/walk.ts';
import { SEED } from '../../support/arbitraries.ts';
import { nestedDesign } from '../../support/nestedArbitraries.ts';
import { paragraphs, tabWithScreens } from '../../support/parts.ts';
import { answering, previewOf, queryFor, serve } from '../../support/service.ts';
import { slowIt } from '../../support/slow.ts';
import { inContent, PEOPLE } from '../../support/templates.ts';

async function withCard() {
  const card = '<Heading repeat=""><Text>Card</Text><P>{{name}}</P></Heading>';
  const tab = await tabWithScreens(
    [[inContent(card), { rows: { table: 'People' } }], paragraphs('x')],
    { tables: [PEOPLE] },
  );
  tab.share('Contact card', 0, 'Card');
  tab.use('Contact card', 1, 'x');
  return tab.current.design;
}

const partFiles = (files) => [...files.keys()].filter((path) => path.startsWith('src/parts/'));

it('has one function for a part, which each screen calls with its own fields', async () => {
  const files = await serviceFiles(await withCard());
  expect(partFiles(files)).toEqual(['src/parts/contactCard.ts']);
  expect(files.get('src/parts/contactCard.ts')).toContain(`export interface Input {
  name: string;
}

/** Appends the shared part's elements to \`parent\`. */
export default function appendContactCard(parent: XmlBuilder, input: Input): void {
  const cardHeading = parent.ele('Heading');
  cardHeading.ele('Text').txt('Card');
  cardHeading.ele('P').txt(xmlText(input.name));
}`);
  expect(files.get('src/writers/one.ts')).toContain(`  for (const row of input.rows) {
    appendContactCard(content, { name: row.name });
  }`);
  expect(files.get('src/writers/two.ts')).toContain("appendContactCard(content, { name: '' });");
});

it('leaves the writer of a single screen as it is without parts', async () => {
  const design = await withCard();
  const plain = removePart(design, design.parts[0].id);
  expect(writerSource(design, design.screens[0])).toBe(writerSource(plain, plain.screens[0]));
});

const AWKWARD_NAMES = ['con', 'class', "*/ '`${x}", '名前', 'xmlText'];

/** Makes a part of one or two elements, wherever the numbers point. */
function withPartAt(design, screen, number) {
  const { packet } = design.screens[screen];
  const all = findAll(packet, ({ type }) =>
    ['Content', 'Heading', 'P', 'Image', 'Hyperlink'].includes(type),
  );
  const first = all[number % all.length];
  const next = all.find(
    ({ path }) => String(path) === String(first.path.with(-1, first.path.at(-1) + 1)),
  );
  const selected = next && number % 3 > 0 ? [first, next] : [first];
  const made = makePart(design, screen, selected, AWKWARD_NAMES[number % 5], `${screen} ${number}`);
  return made.design ? carryParts(design, made.design).design : design;
}

slowIt(
  'a compiled service with parts anywhere answers as the preview does',
  async () => {
    const samples = fc.sample(nestedDesign, { seed: SEED + 3, numRuns: 40 });
    const screens = samples.map(({ screens: [screen] }, index) =>
      answering(screen, `s${index}x`, 'searchStartsWith'),
    );
    let design = { ...samples[0], screens };
    for (const index of screens.keys()) {
      for (const number of [index, index + 7, index + 11])
        design = withPartAt(design, index, number);
    }
    // The same parts again, where other rows are in reach.
    const elsewhere = design.screens.map((screen, index) => {
      const copy = { ...structuredClone(screen), rows: screens.at(index - 1).rows };
      return answering(copy, `t${index}x`, 'searchStartsWith');
    });
    design = { ...design, screens: [...design.screens, ...elsewhere] };
    expect(design.parts.length).toBeGreaterThan(100);
    expect(partFiles(await serviceFiles(design))).toHaveLength(design.parts.length);

    const ask = await serve(design);
    for (const { name } of design.screens) {
      const requery = { action: 'Go', form: { Country: '9' }, startAt: 2 };
      for (const query of [queryFor(name), queryFor(`${name} a`, requery)]) {
        expect(await ask(query), name).toBe(previewOf(design, query));
      }
    }
  },
  120_000,
);
