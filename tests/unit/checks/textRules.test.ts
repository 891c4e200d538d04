import { expect, it } from 'vitest';
import { checkDesign } from '../../../src/checks/checkDesign.ts';
import { designFrom, inContent } from '../../support/templates.ts';

const LINE_BREAK = 'The pane ignores line breaks in text. Each line needs a paragraph of its own.';
const UNWRITABLE =
  'The text holds a control character that XML cannot carry. Exports leave it out.';
const stray = (text, parent) =>
  `The text "${text}" stands directly in ${parent}, where the pane does not look for it.`;

const verdictsOn = (design) =>
  checkDesign(design)
    .filter(({ rule }) => ['line-break', 'unwritable-character', 'stray-text'].includes(rule))
    .map(({ message, fix }) => [message, fix?.label]);

it.each([
  ['<P>a\nb</P>', [[LINE_BREAK, 'Use spaces']]],
  ['<P>a\nb {{name}}</P>', [[LINE_BREAK, undefined]]],
  ['<P>a <Char>b</Char> c</P>', []],
  ['<Copy><Data>a\nb</Data></Copy>', []],
  ['<Heading level="1&#10;2"/>', []],
  ['<P>␁a</P>', [[UNWRITABLE, 'Remove it']]],
  ['<Heading><P>p</P>a\nb</Heading>', [[stray('a b', 'Heading'), 'Put it in Text']]],
  ['<P>p</P>a', [[stray('a', 'Content'), 'Make it a paragraph']]],
  ['<NewQuery query="q"><Text>t</Text>a</NewQuery>', [[stray('a', 'NewQuery'), 'Remove the text']]],
  ['<Marquee>a</Marquee>', []],
])('judges the text of %j', (xml, verdicts) => {
  expect(verdictsOn(designFrom(inContent(xml)))).toEqual(verdicts);
});

it('takes white space between elements for layout, and makes no paragraph of it', () => {
  const design = designFrom(inContent(''));
  const contentOf = ({ screens }) =>
    screens[0].packet.children[0].children[0].children[0].children[0];
  const rule = { type: 'HorizontalRule' };
  contentOf(design).children = ['\n ', rule, 'a'];
  const [{ message, fix }] = checkDesign(design);
  expect(message).toBe(stray('a', 'Content'));
  expect(contentOf(fix.apply(design)).children).toEqual([rule, { type: 'P', children: ['a'] }]);
});
