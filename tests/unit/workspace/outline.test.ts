import { describe, expect, it } from 'vitest';
import { nameOf, tabShowing } from '../../support/selecting.ts';
import { inContent } from '../../support/templates.ts';
import { content, form, packet } from '../../support/xml.ts';

const BLOCKS = inContent('<P>a</P><Heading><Text>H</Text><P>b</P><P>c</P></Heading><P>d</P>');

async function outlineOf(xml = BLOCKS) {
  const shown = await tabShowing(xml);
  return { ...shown, outline: shown.current.outline };
}

const rowsOf = ({ rows }) => rows.map(({ node, depth }) => `${depth}${nameOf(node)}`).join(' ');

it('lists the elements with their depths, without the inside of a folded one', async () => {
  const { outline, key, selection } = await outlineOf();
  outline.toggleEnvelope();
  const envelope = '0ResponsePacket 1Response 2Range 3Results 4Content';
  outline.toggle(key('H'));
  expect([rowsOf(outline), selection()]).toEqual([`${envelope} 5a 5H 5d`, ['H']]);
  outline.toggle(key('H'));
  expect(rowsOf(outline)).toBe(`${envelope} 5a 5H 6b 6c 5d`);
});

it('starts at the results, and shows the envelope while a part of it is selected', async () => {
  const { outline, select, selection } = await outlineOf(inContent('<P>a</P>'));
  expect(rowsOf(outline)).toBe('0Content 1a');
  select('Response');
  expect(rowsOf(outline)).toBe('0ResponsePacket 1Response 2Range 3Results 4Content 5a');
  outline.toggleEnvelope();
  expect([rowsOf(outline), selection()]).toEqual(['0Content 1a', []]);
});

it('shows the results although the hidden envelope is folded', async () => {
  const { outline, key } = await outlineOf(inContent('<P>a</P>'));
  outline.toggle(key('Range'));
  outline.toggleEnvelope();
  expect(rowsOf(outline)).toBe('0Content 1a');
});

it('gives a name the meaning that it has in its parent', async () => {
  const { outline } = await outlineOf(packet(form('<Hyperlink/>') + content('<Hyperlink/>')));
  const links = outline.rows.filter(({ node }) => node.type === 'Hyperlink');
  expect(links.map(({ definition }) => definition.kind)).toEqual(['FormHyperlink', 'Hyperlink']);
});

it.each([
  [['a', 'b'], 'c', {}, ['c']],
  [['a'], 'c', { ctrlKey: true }, ['a', 'c']],
  [['a', 'c'], 'a', { metaKey: true }, ['c']],
  [['a'], 'b', { shiftKey: true }, ['a', 'H', 'b']],
  [['d', 'a'], 'b', { shiftKey: true }, ['d', 'c', 'b']],
  [[], 'b', { shiftKey: true }, ['b']],
])('with %j selected, a click on %s with %j selects %j', async (before, name, held, after) => {
  const { outline, key, select, selection } = await outlineOf();
  select(...before);
  outline.pick(key(name), held);
  expect(selection()).toEqual(after);
});

describe('the keyboard', () => {
  it.each([
    [[], 1, false, ['Content']],
    [[], -1, false, ['Content']],
    [[], Infinity, false, ['d']],
    [['d', 'a'], 1, false, ['H']],
    [['b'], -1, false, ['H']],
    [['d'], 1, false, ['d']],
    [['b'], -Infinity, false, ['Content']],
    [['ResponsePacket'], 1, false, ['Response']],
    [['b', 'c'], 1, true, ['b', 'c', 'd']],
    [['b', 'c'], -1, true, ['b']],
  ])('steps from %j by %d (extending: %s) to %j', async (before, by, extend, after) => {
    const { outline, select, selection } = await outlineOf();
    select(...before);
    outline.step(by, extend);
    expect(selection()).toEqual(after);
  });

  it('starts at Results when they are empty', async () => {
    const { outline, selection } = await outlineOf(packet(''));
    outline.step(1);
    expect(selection()).toEqual(['Results']);
  });

  it('steps out to the parent, folds it, and unfolds it before stepping in', async () => {
    const { outline, key, select, selection } = await outlineOf();
    const after = (move) => {
      outline[move]();
      return `${selection()}${outline.folded.has(key('H')) ? ' folded' : ''}`;
    };
    select('c');
    expect(['stepOut', 'stepOut', 'stepOut'].map(after)).toEqual([
      'H',
      'H folded',
      'Content folded',
    ]);
    select('H');
    expect(['stepIn', 'stepIn', 'stepIn'].map(after)).toEqual(['H', 'b', 'b']);
    select();
    expect(['stepIn', 'stepOut'].map(after)).toEqual(['', '']);
  });

  it.each([
    [['c'], ['b', 'c']],
    [['a'], ['a', 'H', 'd']],
    [[], ['Content']],
  ])('selects the siblings of %j', async (before, after) => {
    const { outline, select, selection } = await outlineOf();
    select(...before);
    outline.selectSiblings();
    expect(selection()).toEqual(after);
  });
});
