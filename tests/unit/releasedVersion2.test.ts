// What users stored with release 0.2.0 must open in every later one. Never regenerate these fixtures.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { unpackDesign } from '../../src/design/files/shareLink.ts';
import { designOf } from '../support/designs.ts';

const FOLDER = 'tests/fixtures/version-2';
const fixture = (name) => readFileSync(`${FOLDER}/${name}`, 'utf8');
const fileNameOf = ({ name }) => `${name.toLowerCase().replace(/\W+/g, '-')}.xml`;

describe.each(['design', 'sharepoint'])('%s.json', (name) => {
  const design = designOf(fixture(`${name}.json`));

  it('gives the XML of every screen', () => {
    expect(design.screens.map(fileNameOf).sort()).toEqual(readdirSync(`${FOLDER}/${name}`).sort());
    for (const screen of design.screens) {
      expect(`${exportXml(design, screen)}\n`).toBe(fixture(`${name}/${fileNameOf(screen)}`));
    }
  });

  it('is saved again with nothing lost', () => {
    expect(designToJson(design)).toBe(fixture(`${name}.json`));
  });
});

it('the link holds the same design', () => {
  const packed = new URLSearchParams(fixture('link.txt').trim().slice(1)).get('design');
  expect(designToJson(unpackDesign(packed))).toBe(fixture('design.json'));
});
