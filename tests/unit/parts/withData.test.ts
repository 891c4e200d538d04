import { describe, expect, it } from 'vitest';
import { renameControl } from '../../../src/design/edits/fields.ts';
import { renameColumn } from '../../../src/design/edits/tables.ts';
import { withFields } from '../../../src/protocol/packet/tree.ts';
import { remove } from '../../../src/workspace/actions/elements.ts';
import { writeParagraphs } from '../../../src/workspace/actions/paragraphs.ts';
import { reopened, xmlOf } from '../../support/designs.ts';
import { paragraphs, tabWithScreens } from '../../support/parts.ts';
import { inContent, inForm, PEOPLE } from '../../support/templates.ts';

describe('with data', () => {
  const PETS = { name: 'Pets', columns: ['name'], rows: [['Rex']] };
  async function withCard() {
    const tab = await tabWithScreens(
      [
        [inContent('<P repeat="">{{name}}</P>'), { rows: { table: 'People' } }],
        [paragraphs('x'), { rows: { table: 'Pets' } }],
      ],
      { tables: [PEOPLE, PETS] },
    );
    tab.share('Card', 0, 'P');
    tab.use('Card', 1, 'x');
    return tab;
  }

  it('reads its fields where it is used', async () => {
    const { current } = await withCard();
    expect(xmlOf(current.design, 0)).toContain('<P>Ana</P><P>Bo</P></Content>');
    expect(xmlOf(current.design, 1)).toContain('<P>x</P><P>Rex</P></Content>');
  });

  it('lets each use of one element have its own repeat, and does not lose that by growing', async () => {
    const tab = await withCard();
    const { current, at } = tab;
    current.editNode('Repeat', at('P', 1), (node) => withFields(node, { repeat: undefined }));
    expect(tab.sketches()).toEqual(['Card[{name}*]', 'x Card[{name}]']);
    expect(reopened(current.design)).toEqual(current.design);
    writeParagraphs(current, at('P', 1), [[], []], { caretIn: 1, isTyping: false });
    expect(tab.tab.messages[0]).toContain('The uses of "Card" differ in their repeat or condition');
    expect(tab.sketches()).toEqual(['Card[{name}*]', 'x Card[{name}]']);
  });

  it('keeps the repeat of the last element left, in a part that is all of another', async () => {
    const tab = await tabWithScreens([inContent('<P>a</P><P repeat="">b</P>'), paragraphs('x')]);
    tab.share('I', 0, 'a', 'b');
    tab.share('O', 0, 'a', 'b');
    tab.use('O', 1, 'x');
    tab.select(0, 'a');
    remove(tab.current);
    expect(tab.sketches()).toEqual(['O[I[b*]]', 'x O[I[b*]]']);
    expect(reopened(tab.current.design)).toEqual(tab.current.design);
  });

  it('splits when a column is renamed in only one of the tables that it reads', async () => {
    const tab = await withCard();
    const { current } = tab;
    const xml = () => [0, 1].map((index) => xmlOf(current.design, index));
    const before = xml();
    const type = (name) =>
      current.rename('Rename', 'box', (start) => renameColumn(start, 'People', 'name', name));
    ['w', 'who'].forEach(type);
    expect(tab.sketches()).toEqual(['Card[{who}*]', 'x Card 2[{name}*]']);
    expect(xml()).toEqual(before);
    expect(tab.tab.messages).toEqual([
      'A shared part read that name from different tables, so some of its uses are now "Card 2".',
    ]);
    type('name');
    expect(tab.sketches()).toEqual(['Card[{name}*]', 'x Card[{name}*]']);
  });
});

describe('with controls', () => {
  async function withButton() {
    const tab = await tabWithScreens([
      inForm('<Button id="Go"/>'),
      [paragraphs('x'), { when: { kind: 'control', value: 'Go' } }],
    ]);
    tab.share('Search', 0, 'Go');
    tab.use('Search', 1);
    return tab;
  }

  it('renames a control everywhere, with its trigger', async () => {
    const tab = await withButton();
    const { current } = tab;
    const { path } = tab.at('Go');
    for (const id of ['F', 'Find'])
      current.rename('Id', 'box', (start) => renameControl(start, 1, path, id));
    expect(tab.sketches()).toEqual(['Search[Find]', 'Search[Find] x']);
    expect(current.screen.when.value).toBe('Find');
  });

  it('stands only once on a screen', async () => {
    const tab = await withButton();
    tab.use('Search', 0);
    expect(tab.tab.messages).toEqual([
      'Nothing was changed. The shared part "Search" would put the control "Go" on "One" twice.',
    ]);
  });
});
