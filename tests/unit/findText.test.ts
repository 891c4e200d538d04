import { expect, it } from 'vitest';
import { findText, replaceText } from '../../src/design/search/findText.ts';
import { replaceAll } from '../../src/workspace/actions/replacing.ts';
import { tabWith } from '../support/browser.ts';
import {
  designFrom,
  designWith,
  inContent,
  inForm,
  screenOf,
  templateOf,
} from '../support/templates.ts';
import { GUID } from '../support/xml.ts';

const bold = (text) => `<Char bold="true">${text}</Char>`;
const link = (url, text) => `<Hyperlink url="${url}"><Text>${text}</Text></Hyperlink>`;
const box = (id, text) => `<Edit id="${id}"><Text>${text}</Text></Edit>`;
const searchLink = (query, text) => `<NewQuery query="${query}"><Text>${text}</Text></NewQuery>`;

/** The search, the replacement, and the blocks before and after. */
// prettier-ignore
const CASES = [
  [{ text: 'oak' }, 'elm', '<P>Oak, oak</P>', '<P>elm, elm</P>'],
  [{ text: 'oak', matchesCase: true }, 'elm', '<P>Oak, oak</P>', '<P>Oak, elm</P>'],
  [{ text: 'a.(' }, '$& $1', '<P>a.( ab(</P>', '<P>$&amp; $1 ab(</P>'],
  [{ text: 'a' }, 'aa', '<P>a😀a</P>', '<P>aa😀aa</P>'],
  [{ text: 'name' }, 'title', '<P>name: {{name}} name</P>', '<P>title: {{name}} title</P>'],
  [{ text: 'ab' }, 'x', '<P>a{{name}}b</P>', '<P>a{{name}}b</P>'],
  [{ text: '1' }, '9', `<P>1 ${GUID} 1</P>`, `<P>9 ${GUID} 9</P>`],
  [{ text: 'SUCCESS' }, 'x', '<P>a</P>', '<P>a</P>'],
  [{ text: 'oak desk' }, 'table', `<P>An ${bold('oak')} desk.</P>`, `<P>An ${bold('table')}.</P>`],
  [{ text: 'an oak' }, 'a', `<P>an ${bold('oak')} desk</P>`, '<P>a desk</P>'],
  [{ text: 'ab' }, 'x', '<P>a<Char showIf="name">b</Char></P>', '<P>a<Char showIf="name">b</Char></P>'],
  [{ text: 'oak' }, 'elm', '<Line><Char>oak</Char></Line>', '<Line><Char>elm</Char></Line>'],
  [{ text: 'oak' }, 'elm', searchLink('oak', 'oak {{name}}'), searchLink('oak', 'elm {{name}}')],
  [{ text: 'oak' }, 'elm', link('https://oak.example/', 'oak'), link('https://oak.example/', 'elm')],
  [{ text: 'oak', inAddresses: true }, 'elm', link('https://oak.example/', 'oak'), link('https://elm.example/', 'elm')],
];

it.each(CASES)('replaces %j by %j in %s', (search, replacement, before, after) => {
  const design = designFrom(inContent(before));
  const replaced = replaceText(design, findText(design, search), replacement);
  expect(replaced.screens[0].packet).toEqual(templateOf(inContent(after)));
});

it('tells where each match is, and whether it spans styles', () => {
  const design = designFrom(inContent(`<P>{{name}} ab a${bold('b')}</P>`));
  expect(findText(design, { text: 'ab' })).toMatchObject([
    { screenIndex: 0, text: '{{name}} ab ab', from: 9, to: 11, spansStyles: false },
    { screenIndex: 0, from: 12, to: 14, spansStyles: true },
  ]);
});

it('replaces just the match that it is given', () => {
  const design = designFrom(inContent('<P>a a a</P>'));
  const replaced = replaceText(design, [findText(design, { text: 'a' })[1]], 'b');
  expect(replaced.screens[0].packet).toEqual(templateOf(inContent('<P>a b a</P>')));
});

it('replaces on all screens in one undo step, and leaves ids alone', async () => {
  const screens = [inContent('<P>oak</P>'), inForm(box('oak', 'oak:')), inContent('<P>ash</P>')];
  const { current } = await tabWith(designWith(screens.map((xml, at) => screenOf(`S${at}`, xml))));
  const before = current.design;
  replaceAll(current, findText(before, { text: 'oak' }), 'elm');
  expect(current.design.screens.map(({ packet }) => packet)).toEqual(
    [inContent('<P>elm</P>'), inForm(box('oak', 'elm:')), screens[2]].map(templateOf),
  );
  expect(current.design.screens[2]).toBe(before.screens[2]);
  current.undo();
  expect(current.design).toBe(before);
});
