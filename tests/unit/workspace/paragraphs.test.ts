import { describe, expect, it } from 'vitest';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { findAll } from '../../../src/protocol/packet/walk.ts';
import {
  editableRuns,
  joinParagraphs,
  writeParagraphs,
} from '../../../src/workspace/actions/paragraphs.ts';
import { tabShowing } from '../../support/selecting.ts';
import { inContent, templateOf } from '../../support/templates.ts';

const MENU = '<Actions><Copy/></Actions>';
const APART =
  'These paragraphs differ in their repeat, condition, font or direction, so they stay apart.';
const line = (text, ...styles) => [{ text, styles }];
const showing = (blocks) => tabShowing(inContent(blocks));
const expectBlocks = ({ screen }, blocks) =>
  expect(screen.packet).toEqual(templateOf(inContent(blocks)));

it('all of a paragraph is edited in place but its menus and buttons', async () => {
  const { current, at } = await showing(`<P>a {{name}}<Image/><Insert/><Copy/>${MENU}</P>`);
  const runs = editableRuns(current, at('P').node);
  expect(runs.map(({ text, kept }) => text ?? kept.type)).toEqual(['a {{name}}', 'Image']);
});

describe('writing', () => {
  it('keeps the menu on the first line, and the repeat and condition on every line', async () => {
    const open = '<P repeat="" showIf="role">';
    const { current, at, selection } = await showing(`<P>a</P>${open}b${MENU}</P><P>z</P>`);
    const lines = [line('x'), line('y {{name}}'), line('w', 'bold')];
    writeParagraphs(current, at('b'), lines, { caretIn: 1, isTyping: false });
    expectBlocks(
      current,
      `<P>a</P>${open}x${MENU}</P>${open}y {{name}}</P>${open}<Char bold="true">w</Char></P><P>z</P>`,
    );
    expect([selection(), current.undoLabel]).toEqual([['y '], 'Edit text']);
  });

  it('gives each half of a split Char a key of its own', async () => {
    const { current, at } = await showing('<P><Char bold="true">ab</Char></P>');
    const [run] = editableRuns(current, at('P').node);
    const lines = ['a', 'b'].map((text) => [{ ...run, text }]);
    writeParagraphs(current, at('P'), lines, { caretIn: 0, isTyping: false });
    const found = findAll(current.screen.packet, ({ type }) => ['P', 'Char'].includes(type));
    expect(new Set(found.map(({ node }) => keyOf(node))).size).toBe(4);
  });

  it('without lines leaves the paragraph empty and selected', async () => {
    const { current, at, selection } = await showing('<P>a</P>');
    writeParagraphs(current, at('a'), [], { caretIn: 1, isTyping: false });
    expectBlocks(current, '<P/>');
    expect(selection()).toEqual(['P']);
  });

  it.each([
    [true, '<P>a</P><P>b</P>'],
    [false, '<P>x</P><P>b</P>'],
  ])('typing in one paragraph is one undo step (typing: %s)', async (isTyping, undone) => {
    const { current, at } = await showing('<P>a</P><P>b</P>');
    const write = (name, text) =>
      writeParagraphs(current, at(name), [line(text)], { caretIn: 0, isTyping });
    write('a', 'x');
    write('x', 'xy');
    write('b', 'z');
    current.undo();
    expectBlocks(current, '<P>xy</P><P>b</P>');
    current.undo();
    expectBlocks(current, undone);
  });
});

describe('joining', () => {
  // prettier-ignore
  it.each([
    ['<P>a</P><P>b</P><P>c</P>', 'b', -1, '<P>ab</P><P>c</P>'],
    ['<P>z</P><P>a</P><P>b</P>', 'a', 1, '<P>z</P><P>ab</P>'],
    [`<P>a${MENU}</P><P>b</P>`, 'a', 1, `<P>ab${MENU}</P>`],
    ['<P>a</P><P bold="true">b</P>', 'a', 1, '<P>a<Char bold="true">b</Char></P>'],
    ['<P bold="true">a</P><P>b</P>', 'a', 1, '<P bold="true">a<Char bold="false">b</Char></P>'],
    ['<P repeat="">a</P><P repeat="">{{name}}</P>', 'a', 1, '<P repeat="">a{{name}}</P>'],
    ['<P>a</P><P>{{gone}}</P>', 'a', 1, '<P>a{{gone}}</P>'],
    ['<P repeat="">a</P><P/>', 'a', 1, '<P repeat="">a</P>'],
  ])('%s at %s on side %d', async (before, name, side, after) => {
    const { current, at, key } = await showing(before);
    const [first, firstKey] = [at('a').node, key('a')];
    expect(joinParagraphs(current, at(name), side)).toBe(first);
    expectBlocks(current, after);
    expect(current.keys).toEqual([firstKey]);
  });

  it('is one step', async () => {
    const { current, at } = await showing('<P>a</P><P>b</P>');
    joinParagraphs(current, at('a'), 1);
    current.undo();
    expectBlocks(current, '<P>a</P><P>b</P>');
    expect(current.redoLabel).toBe('Join paragraphs');
  });

  it.each([
    ['<P repeat="">a</P><P>b</P>', 1, [APART]],
    ['<P>a</P><P repeat="">{{name}}</P>', 1, [APART]],
    ['<P showIf="role">b</P><P>a</P>', -1, [APART]],
    ['<P showIf="role">a</P><P showIf="name">b</P>', 1, [APART]],
    ['<P>a</P><P font="Arial">b</P>', 1, [APART]],
    ['<P>a</P><P rtl="true">b</P>', 1, [APART]],
    ['<P>a</P><P mine="1">b</P>', 1, [APART]],
    ['<P>a</P>', 1, []],
    ['<P>a</P><P>b</P>', -1, []],
    ['<P>a</P><HorizontalRule/>', 1, []],
    ['<HorizontalRule/><P>a</P>', -1, []],
  ])('is refused in %s on side %d', async (blocks, side, messages) => {
    const { tab, current, at } = await showing(blocks);
    expect(joinParagraphs(current, at('a'), side)).toBeUndefined();
    expectBlocks(current, blocks);
    expect([tab.messages, current.undoLabel]).toEqual([messages, undefined]);
  });
});
