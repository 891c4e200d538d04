// What users stored with a release must open in every later one. Never regenerate these fixtures.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { writerSource } from '../../src/codegen/writer.ts';
import { readPasted } from '../../src/design/files/clipboard.ts';
import { designToJson, elementsToJson } from '../../src/design/files/designJson.ts';
import { unpackDesign } from '../../src/design/files/shareLink.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { compileAndImport } from '../support/compile.ts';
import { designOf, xmlOf } from '../support/designs.ts';
import { factsOf, shapeOf } from '../support/xml.ts';

const fixture = (name) => readFileSync(`tests/fixtures/version-1/${name}`, 'utf8');
const design = designOf(fixture('design.json'));

it('a version 1 design gives its XML, before and after it is saved as version 2', () => {
  const saved = designOf(designToJson(design));
  expect(saved).toEqual(design);
  expect(saved.version).toBe(2);
  for (const screen of saved.screens) {
    expect(`${exportXml(saved, screen)}\n`).toBe(fixture(`${screen.name}.xml`));
  }
});

it('keeps all that is not a packet, and gives the same ids every time', () => {
  const { screens, version, ...rest } = JSON.parse(fixture('design.json'));
  expect(design).toMatchObject({
    ...rest,
    screens: screens.map(({ packet, ...screen }) => screen),
  });
  const renamed = designOf(fixture('design.json').replace('Every feature', 'Another name'));
  const ids = ({ id, screens: all }) => [id, ...all.map((screen) => screen.id)];
  expect(ids(renamed)).toEqual(ids(design));
  expect(new Set(ids(design)).size).toBe(6);
});

it('a version 1 link opens', () => {
  expect(unpackDesign(fixture('link.txt').trim())).toEqual(design);
});

it('its writers keep their shape', async () => {
  const writers = await compileAndImport(
    design.screens.map((screen) => writerSource(design, screen)),
  );
  writers.forEach(({ default: write, sample }, index) =>
    expect(write(sample)).toBe(xmlOf(design, index)),
  );
  expect(Object.keys(writers[1].sample)).toEqual([
    'domain',
    'queryId',
    'search',
    'rest',
    'form',
    'rows',
    'startAt',
    'total',
  ]);
});

it('reports what it cannot correct safely, and mends it in one click', () => {
  const problems = checkDesign(design);
  const formOf = (mended) =>
    /<Form.*<\/Form>(<Content>.*?<\/Content>)?/.exec(shapeOf(xmlOf(mended)))[0];
  const text = problems.find(({ rule }) => rule === 'text-was-value');
  expect(formOf(text.fix.apply(design))).toContain('<Edit id="Words" value="hills"/>');
  expect(xmlOf(text.otherFix.apply(design))).toBe(xmlOf(design));
  for (const fix of [text.fix, text.otherFix]) {
    expect(checkDesign(fix.apply(design)).map(({ rule }) => rule)).not.toContain('text-was-value');
  }

  const link = '<Hyperlink url="https://example.com/tips"><Text>Search tips</Text></Hyperlink>';
  const moved = problems.find(({ rule }) => rule === 'misplaced-field').fix.apply(design);
  const [{ ancestors }] = findAll(moved.screens[0].packet, ({ text }) => text === 'Search tips');
  expect(ancestors.at(-1).type).toBe('Content');
  expect(shapeOf(xmlOf(moved))).toContain(link);
});

// Release 8b11baa wrote this design, by importing XML, and exported it as exported.xml.
describe('what version 1 kept as unknown', () => {
  const imported = designOf(fixture('unknown/design.json'));

  it('becomes the fields and elements that the XML gives today', () => {
    expect(imported.screens[0].packet).toEqual(
      designOf(fixture('unknown/exported.xml')).screens[0].packet,
    );
    const unknown = findAll(
      imported.screens[0].packet,
      (node) => node.type === 'Unknown' || node.attributes,
    );
    expect(unknown.map(({ node }) => node.name)).toEqual(['bird']);
  });

  it('gives the same XML', () => {
    expect(factsOf(xmlOf(imported))).toEqual(factsOf(fixture('unknown/exported.xml')));
  });
});

describe('copied elements', () => {
  const pasted = (...elements) =>
    readPasted(JSON.stringify({ format: 'research-pane-elements', elements })).elements;

  it.each([
    [
      { type: 'Char', text: 'a', smallcaps: true },
      { type: 'Char', text: 'a', smallCaps: true },
    ],
    [
      { type: 'Checkbox', checked: [{ form: 'a' }] },
      { type: 'Checkbox', selected: [{ form: 'a' }] },
    ],
    [
      { type: 'Checkbox', checked: true, attributes: [{ name: 'selected', value: 'false' }] },
      { type: 'Checkbox', selected: false, attributes: [{ name: 'checked', value: 'true' }] },
    ],
    [
      { type: 'Actions', data: [{ column: 'a' }], children: [{ type: 'Copy' }] },
      { type: 'Actions', children: [{ type: 'Copy' }, { type: 'Data', text: [{ column: 'a' }] }] },
    ],
    [
      {
        type: 'Heading',
        attributes: [
          { name: 'level', value: [{ column: 'depth' }] },
          { name: 'x', value: '1' },
        ],
      },
      { type: 'Heading', level: [{ column: 'depth' }], attributes: [{ name: 'x', value: '1' }] },
    ],
    [
      { type: 'Edit', text: 'typed' },
      { type: 'Edit', text: 'typed', textWasValue: true },
    ],
    [
      { type: 'Edit', text: 'Town', attributes: [{ name: 'value', value: 'Lund' }] },
      { type: 'Edit', text: 'Town', value: 'Lund' },
    ],
  ])('of version 1 are migrated: %j', (older, newer) => {
    expect(pasted(older)).toEqual([newer]);
  });

  it('of version 2 are not', () => {
    const edit = { type: 'Edit', text: 'Town' };
    expect(readPasted(elementsToJson([edit])).elements).toEqual([edit]);
  });

  it('of a newer version are refused', () => {
    const newer = elementsToJson([]).replace('"version":2', '"version":3');
    expect(() => readPasted(newer)).toThrow(/newer release/);
  });
});

it('names the place of a fault in a version 1 file', () => {
  const damaged = fixture('design.json').replace('"text": "Look for:"', '"txet": "Look for:"');
  expect(() => designOf(damaged)).toThrow(/Line 66, column \d+: "txet" is not a known key/);
});
