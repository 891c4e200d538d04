import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { create } from 'xmlbuilder2';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { writerSource } from '../../src/codegen/writer.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { packDesign, unpackDesign } from '../../src/design/files/shareLink.ts';
import { findFirst } from '../../src/protocol/packet/walk.ts';
import {
  COLUMNS,
  dataDesign,
  hostileText,
  SEED,
  staticDesign,
  tableRows,
} from '../support/arbitraries.ts';
import { compileAndImport } from '../support/compile.ts';
import { designOf, example, EXAMPLES, xmlOf } from '../support/designs.ts';
import { content, factsOf, packet, RESPONSE } from '../support/xml.ts';

const options = { seed: SEED, numRuns: 120 };

describe('generated designs', () => {
  it('come back from JSON and from a link', () => {
    const property = fc.property(fc.oneof(staticDesign, dataDesign), (design) => {
      expect(designOf(designToJson(design))).toEqual(design);
      expect(unpackDesign(packDesign(design))).toEqual(design);
    });
    fc.assert(property, options);
  });

  it.each([{ compact: true }, { compact: false }, { soap: true }])(
    'come back from XML with %o',
    (style) => {
      const property = fc.property(staticDesign, (design) => {
        const [screen] = design.screens;
        expect(designOf(exportXml(design, screen, style)).screens[0].packet).toEqual(screen.packet);
      });
      fc.assert(property, options);
    },
  );
});

it('draws on screen what it exports, however often the search changes', () => {
  const property = fc.property(dataDesign, hostileText, (design, search) => {
    for (const screen of [design.screens[0], { ...design.screens[0], sample: { search } }]) {
      expect(exportXml(design, screen, { maxRows: 9 })).toBe(exportXml(design, screen));
    }
  });
  fc.assert(property, options);
});

describe('generated writers', () => {
  it('give the compact export byte for byte, with and without data', async () => {
    const designs = [staticDesign, dataDesign].flatMap((kind) =>
      fc.sample(kind, { seed: SEED, numRuns: 60 }),
    );
    const writers = await compileAndImport(
      designs.map((design) => writerSource(design, design.screens[0])),
    );
    writers.forEach(({ default: write, sample }, index) => {
      expect(write(sample)).toBe(xmlOf(designs[index]));
      expect(factsOf(write(sample))[0]).toBe(`<${RESPONSE} ResponsePacket`);
    });
  });

  it('give the compact export for every screen of the examples', async () => {
    const screens = EXAMPLES.map(example).flatMap((design) =>
      design.screens.map((screen, index) => ({ design, screen, index })),
    );
    const writers = await compileAndImport(
      screens.map(({ design, screen }) => writerSource(design, screen)),
    );
    writers.forEach(({ default: write, sample }, at) => {
      expect(write(sample)).toBe(xmlOf(screens[at].design, screens[at].index));
    });
  });

  it('keep hostile values intact at run time, whatever the columns are called', async () => {
    const base = designOf(packet(content('<P>x</P>')));
    const lines = COLUMNS.map((column) => ({
      type: 'NewQuery',
      text: [{ column }],
      query: [{ column }],
      repeat: true,
    }));
    findFirst(base.screens[0].packet, ({ type }) => type === 'Content').node.children = lines;
    const screen = { ...base.screens[0], rows: { table: 'T' } };
    const design = {
      ...base,
      screens: [screen],
      tables: [{ name: 'T', columns: COLUMNS, rows: [] }],
    };
    const [{ default: write }] = await compileAndImport([writerSource(design, screen)]);

    const writable = (text) =>
      text.replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '');
    const property = fc.property(tableRows, hostileText, (cells, domain) => {
      const rows = cells.map((row) =>
        Object.fromEntries(COLUMNS.map((column, at) => [column, row[at]])),
      );
      const facts = factsOf(write({ domain, rows, startAt: 1, total: 9 }), { exact: true });
      expect(facts).toContain(`@domain=${writable(domain)}`);
      for (const text of cells.flat().map(writable).filter(Boolean)) {
        expect(facts).toEqual(expect.arrayContaining([text, `@query=${text}`]));
      }
    });
    fc.assert(property, options);
  });

  it('use builder calls and real loops, never an XML string', () => {
    const design = example('contacts');
    const source = writerSource(design, design.screens[0]);
    expect(source).toContain('for (const row of input.rows) {');
    expect(source).toContain("if (row.phone.trim() !== '') {");
    expect(source).not.toMatch(/['`]<\w/);
  });

  it('append one result to a parent', async () => {
    const design = example('elements');
    const [screen] = design.screens;
    const results = ['Form', 'Content', 'Document'].map(
      (type) => findFirst(screen.packet, (node) => node.type === type).node,
    );
    const writers = await compileAndImport(
      results.map((result) => writerSource(design, screen, { result })),
    );
    writers.forEach(({ default: append, sample }, index) => {
      const parent = create().ele(RESPONSE, 'Results');
      append(parent, sample);
      const alone = exportXml(design, screen, { result: results[index], compact: true });
      expect(parent.end({ headless: true })).toBe(
        `<Results xmlns="${RESPONSE}">${alone}</Results>`,
      );
    });
  });

  it("echo no domain as SharePoint's dialect says", async () => {
    const design = example('sharepoint');
    const [success, error] = await compileAndImport(
      design.screens.map((screen) => writerSource(design, screen)),
    );
    const withoutEcho = { domain: undefined, queryId: undefined };
    expect(success.default({ ...success.sample, ...withoutEcho })).toContain('<Response><Range>');
    expect(error.default(withoutEcho)).toContain('<Response domain=""><Status>ERROR_');
  });
});
