// What users stored with a release must open in every later one. Never regenerate these fixtures.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { writerSource } from '../../src/codegen/writer.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { unpackDesign } from '../../src/design/files/shareLink.ts';
import { compileAndImport } from '../support/compile.ts';
import { designOf, xmlOf } from '../support/designs.ts';

const fixture = (name) => readFileSync(`tests/fixtures/version-1/${name}`, 'utf8');
const design = designOf(fixture('design.json'));

it('a version 1 design saves unchanged, and gives its XML', () => {
  expect(designToJson(design)).toBe(fixture('design.json'));
  for (const screen of design.screens) {
    expect(`${exportXml(design, screen)}\n`).toBe(fixture(`${screen.name}.xml`));
  }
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
