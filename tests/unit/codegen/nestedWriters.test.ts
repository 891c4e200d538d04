import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { create } from 'xmlbuilder2';
import { exportXml } from '../../../src/codegen/exportXml.ts';
import { writerSource } from '../../../src/codegen/writer.ts';
import { TooLarge } from '../../../src/design/answer/size.ts';
import { withFields, updateFirst } from '../../../src/protocol/packet/tree.ts';
import { findFirst } from '../../../src/protocol/packet/walk.ts';
import { SEED } from '../../support/arbitraries.ts';
import { compileAndImport } from '../../support/compile.ts';
import { xmlOf } from '../../support/designs.ts';
import { nestedDesign } from '../../support/nestedArbitraries.ts';
import {
  column,
  contentWith,
  designWith,
  dictionary,
  DICTIONARY_XML,
  shop,
  SHOP_XML,
} from '../../support/nestedDesigns.ts';
import { tableCase } from '../../support/tables.ts';
import { RESPONSE, shapeOf } from '../../support/xml.ts';

const sourceOf = (design, options = {}) => writerSource(design, design.screens[0], options);
const typesIn = (source) =>
  source
    .match(/^export interface [^}]*}/gm)
    .map((type) => type.replace(/export interface |\/\*\*.*\*\//g, '').replace(/\s+/g, ' '));
const helpersIn = (source) => source.match(/(?<=^function )\w+/gm);

describe('writers of random nested designs', () => {
  it('give the compact export byte for byte', async () => {
    const designs = fc.sample(nestedDesign, { seed: SEED, numRuns: 200 });
    const writers = await compileAndImport(designs.map((design) => sourceOf(design)));
    writers.forEach(({ default: write, sample }, index) => {
      expect(write(sample), `design ${index}`).toBe(xmlOf(designs[index]));
    });
    // Empty lists would agree all too easily.
    const hasInnerItems = ({ sample }) => /\[\{[^\]]*":\[[{"]/.test(JSON.stringify(sample));
    expect(writers.filter(hasInnerItems).length).toBeGreaterThan(40);
  }, 120_000);

  it('append a result that stands inside repeats and conditions', async () => {
    const designs = fc.sample(nestedDesign, { seed: SEED + 1, numRuns: 60 }).map((design) => {
      const [screen] = design.screens;
      const { repeat, showIf } = findFirst(screen.packet, ({ type }) => type === 'P')?.node ?? {};
      const packet = updateFirst(screen.packet, ['Response', 'Range', 'Results'], (results) => {
        return withFields(results, { repeat, showIf });
      });
      const result = findFirst(packet, ({ type }) => type === 'Content').node;
      return { design: { ...design, screens: [{ ...screen, packet }] }, result };
    });
    const writers = await compileAndImport(
      designs.map(({ design, result }) => sourceOf(design, { result })),
    );
    writers.forEach(({ default: append, sample }, index) => {
      const { design, result } = designs[index];
      const parent = create().ele(RESPONSE, 'Results').txt('|');
      append(parent, sample);
      const alone = exportXml(design, design.screens[0], { result, compact: true });
      expect(parent.end({ headless: true })).toBe(
        `<Results xmlns="${RESPONSE}">|${alone}</Results>`,
      );
    });
  }, 120_000);
});

it('the dictionary writer takes the JSON that the tables were read from', async () => {
  const source = sourceOf(await dictionary());
  expect(typesIn(source)).toEqual([
    'Row { word: string; senses: readonly Sense[]; }',
    'Sense { meaning: string; synonyms: readonly string[]; }',
    'Input { domain?: string; queryId?: string; rows: readonly Row[]; startAt: number; total: number; }',
  ]);
  expect(source).toContain('for (const sense of row.senses) {');
  expect(helpersIn(source)).toEqual(['xmlText']);

  const [{ default: write, sample }] = await compileAndImport([source]);
  const rows = JSON.parse(String(tableCase('dictionary.json')));
  expect(sample.rows).toEqual(rows);
  expect(shapeOf(write({ rows, startAt: 1, total: 2 }))).toBe(DICTIONARY_XML);
});

it('groups and a second table are lists of their own', async () => {
  const source = sourceOf(shop());
  expect(typesIn(source)).toEqual([
    'Branch { town: string; }',
    'Category { category: string; rows: readonly Row[]; }',
    'Row { name: string; tags: readonly string[]; }',
    'Input { domain?: string; queryId?: string; branches: readonly Branch[]; categories: readonly Category[]; count: number; startAt: number; total: number; }',
  ]);
  expect(helpersIn(source)).toEqual(['isSame', 'percentEncoded', 'xmlText']);
  const [{ default: write, sample }] = await compileAndImport([source]);
  expect(shapeOf(write(sample))).toBe(SHOP_XML);
});

it('a repeat inside a row is written once, and adds nothing to the input', () => {
  const inner = { type: 'Char', text: [column('a')], repeat: true };
  const results = [contentWith({ type: 'P', repeat: true, children: [inner] })];
  const tables = [{ name: 'T', columns: ['a', 'b'], rows: [['1', '2']] }];
  const source = sourceOf(designWith(results, tables, { rows: { table: 'T' } }));
  expect(typesIn(source)[0]).toBe('Row { a: string; }');
  expect(source.match(/for \(/g)).toHaveLength(1);
});

describe('a sample in which each of 1,000 rows has 1,000 related rows', () => {
  const rows = Array.from({ length: 1000 }, (_, index) => ['same', `cell${index}`]);
  const crossed = (repeat) => {
    const on = { column: 'key', equals: column('key') };
    const inner = { type: 'Char', text: [column('a')], repeat: { over: 'rows', table: 'T', on } };
    const results = [contentWith({ type: 'P', repeat, children: [inner] })];
    return designWith(results, [{ name: 'T', columns: ['key', 'a'], rows }], {
      rows: { table: 'T' },
    });
  };

  it('is refused, even where the reply shows only one row', () => {
    expect(() => sourceOf(crossed(true))).toThrow(TooLarge);
    expect(() => sourceOf(crossed({ over: 'rows', limit: 1 }))).toThrow(TooLarge);
  });

  it('is cut short on screen', () => {
    const cells = sourceOf(crossed(true), { maxRows: 10 }).match(/'cell\d+'/g);
    expect(cells).toHaveLength(45);
  });

  it('does not keep a service from being written', () => {
    expect(sourceOf(crossed(true), { withoutSample: true })).toContain('export default');
  });
});

it('a join that names no table looks through all of the current one', async () => {
  const on = { column: 'boss', equals: column('name') };
  const report = { type: 'Char', text: [column('name')], repeat: { over: 'rows', on } };
  const results = [contentWith({ type: 'P', repeat: true, children: [column('name'), report] })];
  const rows = [
    ['Ana', ''],
    ['Bo', 'Ana'],
  ];
  const tables = [{ name: 'Staff', columns: ['name', 'boss'], rows }];
  const design = designWith(results, tables, { rows: { table: 'Staff' } });
  const [{ default: write, sample }] = await compileAndImport([sourceOf(design)]);
  expect(shapeOf(write(sample))).toBe('<Content><P>Ana<Char>Bo</Char></P><P>Bo</P></Content>');
  expect(write(sample)).toBe(xmlOf(design));
});
