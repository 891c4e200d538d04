import { describe, expect, it } from 'vitest';
import { answer } from '../../src/design/answer/answer.ts';
import { blankDesign } from '../../src/design/model/create.ts';
import { PATTERNS } from '../../src/design/patterns/catalogue.ts';
import { patternsFor } from '../../src/design/patterns/patternNodes.ts';
import { bestMatches } from '../../src/editor/words/bestMatches.ts';
import { keyOf } from '../../src/protocol/packet/identity.ts';
import { caretAtSelection } from '../../src/workspace/actions/inserting.ts';
import { addPattern } from '../../src/workspace/actions/patterns.ts';
import { tabWith } from '../support/browser.ts';
import { reopened, xmlOf } from '../support/designs.ts';
import { tabShowing } from '../support/selecting.ts';
import { inContent } from '../support/templates.ts';
import { isClean } from '../support/verdicts.ts';
import { shapeOf } from '../support/xml.ts';

const named = (name: string) => PATTERNS.find((pattern) => pattern.name === name);
const heading = (text, blocks) =>
  `<Heading collapsible="false"><Text>${text}</Text>${blocks}</Heading>`;

async function added(name: string, target = 'office', columns?: string[], ...rows: string[][]) {
  const blank = blankDesign(target);
  const screens = [{ ...blank.screens[0], rows: { table: 'T' } }];
  const design = columns ? { ...blank, screens, tables: [{ name: 'T', columns, rows }] } : blank;
  const { current } = await tabWith(design);
  addPattern(current, named(name), {});
  return { current, design: current.design, shape: shapeOf(xmlOf(current.design)) };
}

describe.each(['office', 'sharepoint'])('for %s', (target) => {
  const columns = ['name', 'word', 'meaning', 'phone', 'price', 'url', 'summary'];
  const row = ['Oak', 'oak', 'A tree.', '1', '2', 'https://example.com/', 'Short.'];

  it.each(patternsFor(target).map(({ name }) => name))('%s has no problems', async (name) => {
    for (const { current, design } of [
      await added(name, target),
      await added(name, target, columns, row),
    ]) {
      expect(current.undoLabel).toBe(`Add ${name}`);
      expect(isClean(design)).toBe(true);
      expect(reopened(design).screens).toEqual(design.screens);
    }
  });
});

it('offers SharePoint only what its dialect has', () => {
  const names = patternsFor('sharepoint').map(({ name }) => name);
  expect(names).toEqual(['Contact card', 'Product', 'Definition', 'Search hit']);
});

it('repeats over rows whose columns fit, and makes nothing up', async () => {
  const columns = ['first_name', 'LastName', 'Job title', 'E-mail'];
  const rows = [
    ['Bo', 'Lee', 'Cook', 'bo@example.com'],
    ['Cy', 'Ng', '', ''],
  ];
  const mail = '<Hyperlink url="mailto:bo@example.com"><Text>bo@example.com</Text></Hyperlink>';
  expect((await added('Contact card', 'office', columns, ...rows)).shape).toBe(
    `<Content>${heading('Bo Lee', `<P>Cook</P>${mail}`)}${heading('Cy Ng', '')}</Content>`,
  );
});

it('keeps its samples where only a name fits, or the cells are no addresses', async () => {
  const { shape } = await added('Product', 'office', ['name', 'address'], ['Bo', '1 High St']);
  expect(shape).toBe((await added('Product')).shape);
  expect(shape).toContain('<Text>Oak desk</Text>');
});

it('lets the search form filter the rows', async () => {
  const { current } = await added(
    'Search form',
    'office',
    ['name', 'price'],
    ['Oak', '1'],
    ['Elm', '2'],
  );
  addPattern(current, named('Product'), {});
  const query = { search: 'x', action: 'Narrow', form: { Keywords: 'el' } };
  const reply = JSON.stringify(answer(current.design, query).packet);
  expect([reply.includes('Elm'), reply.includes('Oak')]).toEqual([true, false]);
});

it('goes into a gap, or in place of an empty paragraph', async () => {
  const { current, select, key } = await tabShowing(inContent('<P>a</P><P/>'));
  const types = () => current.selected[0].ancestors.at(-1).children.map(({ type }) => type);
  const empty = current.screen.packet.children[0].children[0].children[0].children[0].children[1];
  current.select([keyOf(empty)]);
  addPattern(current, named('Footer'), caretAtSelection(current));
  expect(types()).toEqual(['P', 'HorizontalRule', 'Line', 'P']);
  select();
  addPattern(current, named('Definition'), { gap: { key: key('a'), side: 'before' } });
  expect(types()).toEqual(['Heading', 'P', 'HorizontalRule', 'Line', 'P']);
});

it('ranks a whole name before a start, and that before the rest', () => {
  const found = bestMatches(['Hyperlink', 'Rule', 'Link item', 'Link'], ' LINK', (name) => [name]);
  expect(found).toEqual(['Link', 'Link item', 'Hyperlink']);
});
