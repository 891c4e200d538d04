// libxml2 judges what we write.
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { addElements } from '../../src/design/edits/elements.ts';
import { setField } from '../../src/design/edits/fields.ts';
import { updatePacket } from '../../src/design/edits/screens.ts';
import { starterOf } from '../../src/design/edits/starters.ts';
import { blankDesign } from '../../src/design/model/create.ts';
import { definitionAt } from '../../src/protocol/packet/places.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { typedValue } from '../../src/protocol/read/readValues.ts';
import { CATEGORIES } from '../../src/protocol/vocabulary/categories.ts';
import { FONTS } from '../../src/protocol/vocabulary/commonFields.ts';
import { isForTarget } from '../../src/protocol/vocabulary/definition.ts';
import { DEFINITIONS } from '../../src/protocol/vocabulary/index.ts';
import { STATUSES } from '../../src/protocol/vocabulary/statuses.ts';
import { SEED } from '../support/arbitraries.ts';
import { example, EXAMPLES, xmlOf } from '../support/designs.ts';
import { isClean } from '../support/verdicts.ts';
import { expectValid, VALUES } from '../support/schemaCases.ts';

const schema = (name) => readFileSync(`tests/schema/${name}.xsd`, 'utf8');

describe('the vocabulary', () => {
  const namesIn = (tag, text) =>
    [...text.matchAll(new RegExp(`<${tag}="([^"]+)"`, 'g'))].map(([, name]) => name);
  const choicesOf = (file, type) =>
    namesIn(
      'enumeration value',
      new RegExp(`simpleType name="${type}">[^]*?</simpleType>`).exec(schema(file))[0],
    ).sort();

  it.each([
    ['Envelope', 'response'],
    ['Content', 'content'],
    ['Form', 'form'],
    ['Document', 'document'],
  ])("has exactly the schema's names for %s", (group, file) => {
    const definitions = DEFINITIONS.filter(
      (each) => each.group === group && isForTarget(each, 'office'),
    );
    const fields = definitions.flatMap((definition) => definition.fields);
    const elements = [
      ...definitions.map(({ type }) => type),
      ...fields.flatMap(({ element }) => element?.split('/') ?? []),
    ];
    expect(new Set(elements)).toEqual(new Set(namesIn('element name', schema(file))));
    expect(new Set(fields.flatMap(({ attribute }) => attribute ?? []))).toEqual(
      new Set(namesIn('attribute name', schema(file))),
    );
  });

  it("has the schema's categories, fonts and statuses", () => {
    expect(CATEGORIES.toSorted()).toEqual(choicesOf('types', 'Category'));
    expect(FONTS.toSorted()).toEqual(choicesOf('content', 'Font'));
    expect(STATUSES.office.toSorted()).toEqual(choicesOf('response', 'Status'));
  });
});

it('every screen of the examples validates, indented or not', async () => {
  const documents = EXAMPLES.map(example).flatMap((design) =>
    design.screens.flatMap((screen) =>
      [true, false].map((compact) => exportXml(design, screen, { compact })),
    ),
  );
  await expectValid(documents);
});

it('whatever the palette and the inspector make validates, if Problems finds it clean', async () => {
  const kinds = DEFINITIONS.filter((each) => each.starter && isForTarget(each, 'office')).map(
    ({ kind }) => kind,
  );
  const step = fc.record({
    at: fc.nat(999),
    kind: fc.constantFrom(...kinds),
    field: fc.nat(999),
    value: fc.constantFrom(...VALUES),
    isAdd: fc.boolean(),
  });
  const documents = new Set();
  const usedKinds = new Set();

  for (const steps of fc.sample(fc.array(step, { minLength: 60, maxLength: 60 }), {
    seed: SEED,
    numRuns: 70,
  })) {
    let design = blankDesign();
    for (const { at, kind, field: fieldIndex, value, isAdd } of steps) {
      const root = design.screens[0].packet;
      const all = findAll(root, () => true);
      const located = all[at % all.length];
      const { fields, kind: selectedKind } = definitionAt(located);
      const field = fields[fieldIndex % fields.length];
      let next;
      if (isAdd || !field) {
        const starter = starterOf(kind, 'office');
        const address = {
          Image: { source: 'https://example.com/a' },
          Media: { srcUrl: 'https://example.com/a' },
        }[kind];
        const placed = addElements(root, [{ ...starter, ...address }], located, 'office');
        next = updatePacket(design, 0, () => placed?.packet ?? root);
      } else {
        next = setField(design, 0, located, field.name, typedValue(field, value));
      }
      if (!isClean(next)) continue;
      design = next;
      usedKinds.add(selectedKind);
      documents.add(xmlOf(design));
    }
  }
  expect(documents.size).toBeGreaterThan(1500);
  expect(usedKinds.size).toBeGreaterThan(35);
  await expectValid([...documents]);
});
