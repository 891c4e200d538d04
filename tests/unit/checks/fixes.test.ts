import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { checkDesign } from '../../../src/checks/checkDesign.ts';
import { reopened } from '../../support/designs.ts';
import { designFrom, inContent, inForm } from '../../support/templates.ts';
import { content, form, packet } from '../../support/xml.ts';
import {
  controls,
  DESCRIBED,
  document,
  FIX_CASES,
  link,
  NOW,
  numbers,
  ONE_HIT,
  paged,
  property,
  status,
} from './fixCases.ts';

beforeEach(() => {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((zeros) => zeros);
  vi.setSystemTime(NOW);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

const problemsOf = (design, rule) => checkDesign(design).filter((problem) => problem.rule === rule);
const fixesOf = (problem) => [problem.fix, problem.otherFix].filter(Boolean);

it.each(FIX_CASES)('$rule: $label (%#)', ({ rule, label, before, after }) => {
  const fix = problemsOf(before, rule)
    .flatMap(fixesOf)
    .find((each) => each.label === label);
  const fixed = fix.apply(before);
  expect(fixed).toEqual(after);
  expect(reopened(fixed)).toEqual(after);
});

const twoForms = (first, second) =>
  packet(form('').replace('<Form', `$& ${first}`) + form('').replace('<Form', `$& ${second}`));
const PROPERTIES = `<Properties showIf="name">${property('n', 'String', 'v')}</Properties>`;

// prettier-ignore
it.each([
  ['second-form', 'the one Form repeats', inForm('').replace('<Form', '$& repeat=""')],
  ['second-form', 'the first has a condition', twoForms('showIf="name"', '')],
  ['second-form', 'the second has a condition', twoForms('', 'showIf="name"')],
  ['second-form', 'the second has a setting of its own', twoForms('', 'rtl="true"')],
  ['repeated-element', 'the one element repeats', inContent('<Actions><Copy repeat=""/></Actions>')],
  ['wrong-parent', 'it would leave its repeat', inContent('<Heading repeat=""><Edit id="e"/></Heading>')],
  ['wrong-parent', 'it would come under a condition', packet(`${content('').replace('<Content', '$& showIf="name"')}<HorizontalRule/>`)],
  ['misspelled-element', 'a field cannot hold what it holds', inContent('<Heading><text>a<b/></text></Heading>')],
  ['unknown-status', 'nothing like it is known', status('Maybe')],
  ['bad-url', 'no host is named', link('/a.com')],
  ['bad-url', 'the data is at fault', link('{{name}}')],
  ['missing-query', 'there is no text either', inContent('<NewQuery><Text> </Text></NewQuery>')],
  ['stray-text', 'a field stands in it', inContent('<Heading>Dear {{name}}</Heading>')],
  ['empty-paragraph', 'only the sample is empty', inContent('<P>{{@search}}</P>')],
  ['unknown-field', 'no field is like it', inContent('<P>{{salary}}</P>')],
  ['paging', 'the total would be too large', paged(numbers('9'.repeat(400), 1, 1))],
  ['sharepoint-range', 'the sample hides the Range', ONE_HIT.replace('<Range', '$& showIf="@search"')],
  ['sharepoint-range', 'the status is a field', ONE_HIT.replace('SUCCESS', '{{name}}')],
  ['sharepoint-paging', 'the rows give the numbers', document('<Description>{{name}}</Description>')],
  ['sharepoint-empty-results', 'text stands in it', paged(numbers(1, 0, 0), 'x').replace('>x<', '>words<')],
  ['sharepoint-document', 'the Properties have a condition', document(DESCRIBED + PROPERTIES)],
])('%s offers no fix where %s', (rule, _, xml) => {
  const design = designFrom(xml, rule.startsWith('sharepoint') ? 'sharepoint' : 'office');
  expect(problemsOf(design, rule).map(fixesOf)).toEqual([[]]);
});

// prettier-ignore
it.each([
  ['text-was-value', controls('<Edit id="e" value="v" textWasValue=""><Text>a</Text></Edit>'), 'Keep it as the caption'],
  ['misplaced-field', controls('<Frame showIf="name"><Hyperlink url="https://example.com/"/></Frame>'), 'Remove the url'],
])('%s offers only the way out that loses nothing else', (rule, xml, label) => {
  expect(problemsOf(designFrom(xml), rule).flatMap(fixesOf)).toMatchObject([{ label }]);
});

it('does not call a paragraph empty that holds an element deep inside', () => {
  const design = designFrom(
    inContent('<P><Char><Image source="https://example.com/"/></Char></P>'),
  );
  expect(problemsOf(design, 'empty-paragraph')).toEqual([]);
});

it('leaves a design alone in which the element is gone', () => {
  const [{ fix }] = problemsOf(designFrom(inContent('<P/>')), 'empty-paragraph');
  const emptied = designFrom(packet(''));
  expect(fix.apply(emptied)).toBe(emptied);
});
