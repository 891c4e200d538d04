import { describe, expect, it } from 'vitest';
import { checkDesign, RULES } from '../../../src/checks/checkDesign.ts';
import { blankDesign } from '../../../src/design/model/create.ts';
import { DATA_FIX_CASES } from './dataFixCases.ts';
import { designOf, example, EXAMPLES, xmlOf } from '../../support/designs.ts';
import { content, form, GUID, hit, packet, RESPONSE, shapeOf } from '../../support/xml.ts';

const blocks = (xml) => packet(content(xml));
const controls = (xml) => packet(form(`${xml}<Button id="Go" action="requery"/>`));
const options = (xml) => controls(`<Listbox id="L">${xml}</Listbox>`);
const OK = blocks('<P>a</P>');

const DOCUMENT =
  '<Action><LinkUrl>https://example.com/</LinkUrl></Action><Description>d</Description><Date>2024-01-15T09:00:00Z</Date>';
const PROPERTIES =
  '<Properties><Property><Name>n</Name><Type>String</Type><Value>v</Value></Property></Properties>';
const SHAREPOINT = packet(hit(DOCUMENT)).replace(
  '<Results>',
  '<StartAt>1</StartAt><Count>1</Count><TotalAvailable>9</TotalAvailable><Results>',
);
const WITH_PROPERTIES = SHAREPOINT.replace(/<Description>.*<\/Date>/, PROPERTIES);

/** Each case is XML that keeps the rule quiet, and one replacement in it that makes it fire. */
const OFFICE_CASES = [
  ['missing-response', OK, /<Response .*<\/Response>/, ''],
  ['missing-status', OK, '<Status>SUCCESS</Status>', ''],
  ['unknown-status', OK, 'SUCCESS', 'success'],
  ['missing-domain', OK, ` domain="${GUID}"`, ''],
  ['paging', SHAREPOINT, '<Count>1', '<Count>10'],
  ['second-form', controls(''), '</Form>', `</Form>${form('<Edit id="Go"/>')}`],
  ['form-not-first', controls(''), '<Results>', `<Results>${content('')}`],
  ['wrong-parent', OK, '</Content>', '</Content><HorizontalRule/>'],
  ['wrong-parent', OK, '<P>a</P>', '<Edit id="e"/>'],
  ['repeated-element', blocks('<Actions><Copy/></Actions>'), '<Copy/>', '<Copy/><Copy/>'],
  ['wrong-order', blocks('<P>a<Actions/></P>'), '</P>', '<Char>b</Char></P>'],
  ['wrong-namespace', OK, ` xmlns="${RESPONSE}.Content"`, ''],
  ['wrong-namespace', OK, ` xmlns="${RESPONSE}"`, ''],
  ['stray-text', blocks('<Heading><Text>a</Text></Heading>'), '<Text>a</Text>', 'a'],
  ['misspelled-element', OK, '<P>a</P>', '<p>a</p>'],
  ['misspelled-element', OK, /Status/g, 'status'],
  ['misspelled-element', blocks('<HorizontalRule/>'), 'HorizontalRule', 'HorizontalRuel'],
  ['misspelled-element', OK, `${RESPONSE}.Content`, 'urn:mine'],
  ['unknown-element', OK, '<P>a</P>', '<Marquee/>'],
  ['misspelled-attribute', blocks('<Heading collapsed="true"/>'), 'collapsed', 'Collapsed'],
  ['bad-guid', OK, GUID, GUID.slice(1)],
  ['bad-guid', OK, GUID, 'mine'],
  ['bad-value', blocks('<Heading collapsed="true"/>'), 'true', 'True'],
  ['bad-value', SHAREPOINT, '<StartAt>1', '<StartAt>0'],
  [
    'too-long',
    OK.replace('<Content ', `<Content build="${'b'.repeat(255)}" `),
    'build="',
    'build="b',
  ],
  [
    'script-url',
    blocks('<Hyperlink url="https://example.com/"/>'),
    'https://example.com/',
    'JavaScript:alert(1)',
  ],
  ['bad-url', blocks('<Hyperlink url="https://www.example.com/"/>'), 'https://', ''],
  ['bad-url', blocks('<Hyperlink url="https://example.com/a"/>'), 'https://example.com', ''],
  ['missing-url', blocks('<Hyperlink url="mailto:a@example.com"/>'), / url="[^"]*"/, ''],
  ['line-break', blocks('<P>\n a b\n</P>'), 'a b', 'a\nb'],
  ['line-break', blocks('<Heading><Text>a b</Text></Heading>'), 'a b', 'a&#10;b'],
  ['empty-list', options('<Option id="a"/>'), '<Option id="a"/>', ''],
  ['empty-list', blocks('<Tabular><Record/></Tabular>'), '<Record/>', ''],
  ['empty-paragraph', OK, '<P>a', '<P> '],
  ['missing-query', blocks('<NewQuery query="q"><Text>t</Text></NewQuery>'), ' query="q"', ''],
  ['unconfirmed', blocks('<Copy><Data>a</Data></Copy>'), '<Data>a</Data>', ''],
  ['unknown-attribute', OK, '<P>', '<P colour="red">'],
  [
    'misplaced-field',
    controls('<Hyperlink/>'),
    '<Hyperlink',
    '<Hyperlink url="https://example.com/"',
  ],
  ['seen-once', controls(''), '<Button', '<Line/><Button'],
  ['bad-control-id', controls('<Edit id="a.b"/>'), 'a.b', '1 b'],
  ['bad-control-id', controls(`<Edit id="${'a'.repeat(128)}"/>`), 'id="a', 'id="aa'],
  ['duplicate-control-id', controls('<Edit id="e"/>'), '"e"', '"Go"'],
  ['duplicate-option-id', options('<Option id="a"/><Option id="b"/>'), '"b"', '"a"'],
  ['odd-option-id', options('<Option id="a"/>'), '"a"', '"/a"'],
  [
    'several-selected',
    options('<Option id="a" selected="1"/><Option id="b" selected="false"/>'),
    'false',
    'true',
  ],
  ['nothing-submits', controls('<Edit id="e"/>'), ' action="requery"', ''],
  ['sharepoint-part', packet(hit('<Title>t</Title>')), '</Title>', `</Title>${PROPERTIES}`],
];

const SHAREPOINT_CASES = [
  [
    'sharepoint-only-one',
    SHAREPOINT,
    '</Response>',
    '</Response><Response><Status>ERROR_SERVER</Status></Response>',
  ],
  ['sharepoint-element', SHAREPOINT, '</Results>', `${content('<P>a</P>')}</Results>`],
  ['sharepoint-field', SHAREPOINT, '<Range>', '<Copyright>c</Copyright><Range>'],
  ['sharepoint-field', SHAREPOINT, '<Range>', '<Range id="result">'],
  ['sharepoint-range', SHAREPOINT, 'SUCCESS', 'ERROR_SERVER'],
  ['sharepoint-range', SHAREPOINT, /<Range>.*<\/Range>/, ''],
  ['sharepoint-paging', SHAREPOINT, '<Count>1', '<Count>2'],
  ['sharepoint-paging', SHAREPOINT, '<StartAt>1</StartAt>', ''],
  ['sharepoint-empty-results', SHAREPOINT, /<Document.*<\/Document>/, ''],
  [
    'sharepoint-debug-message',
    SHAREPOINT,
    '</Status>',
    '</Status><DebugErrorMessage>m</DebugErrorMessage>',
  ],
  ['sharepoint-document', SHAREPOINT, '</Date>', `</Date>${PROPERTIES}`],
  ['sharepoint-document', SHAREPOINT, /<Date>.*<\/Date>/, ''],
  ['sharepoint-document', SHAREPOINT, /<Action>.*<\/Action>/, ''],
  ['sharepoint-property', WITH_PROPERTIES, '<Type>String</Type>', ''],
  ['too-long', SHAREPOINT.replace(GUID, 'any text'), 'any text', 'x'.repeat(256)],
];

const CONTACTS = JSON.stringify(example('contacts'));
const DESIGN_CASES = [
  [
    'text-was-value',
    JSON.stringify(designOf(controls('<Edit id="e"><Text>a</Text></Edit>'))),
    '"text":"a"',
    '"text":"a","textWasValue":true',
  ],
  ['unwritable-character', CONTACTS, 'Nobody', 'No\\u0001body'],
  [
    'dead-link',
    CONTACTS,
    /"otherwise"|(?<="searchIs","value":")Search by/g,
    (found) => (found[0] === '"' ? '"never"' : 'Find by'),
  ],
  ['unreachable-screen', CONTACTS, '"value":"SelectCountry"}', '"value":"Other"}'],
  [
    'unreachable-screen',
    CONTACTS,
    '{"kind":"searchIs","value":"Search by country"}',
    '{"kind":"otherwise"}',
  ],
  ['unknown-field', CONTACTS, '{"column":"role"}', '{"column":"Role"}'],
  ['repeat-without-rows', CONTACTS, /"rows":\{"table":"People","distinct".*?\}\},/, ''],
  ['bad-rows', CONTACTS, '"distinct":"country"', '"distinct":"land"'],
  ['bad-rows', CONTACTS, '"whenEmpty":"No match"', '"whenEmpty":"Gone"'],
];

const problemsOf = (design, rule) => checkDesign(design).filter((problem) => problem.rule === rule);

describe.each([
  ['office', [...OFFICE_CASES, ...DESIGN_CASES]],
  ['sharepoint', SHAREPOINT_CASES],
])('for %s', (target, cases) => {
  it.each(cases)(
    '%s stays quiet, fires, and is cleared by its fix (%#)',
    (rule, quiet, pattern, replacement) => {
      expect(problemsOf({ ...designOf(quiet), target }, rule)).toEqual([]);
      const design = { ...designOf(quiet.replace(pattern, replacement)), target };
      const problems = problemsOf(design, rule);
      expect(problems).not.toEqual([]);
      for (const { fix } of problems.filter((problem) => problem.fix)) {
        expect(problemsOf(fix.apply(design), rule).length).toBeLessThan(problems.length);
      }
    },
  );
});

it('has a case for every rule', () => {
  const covered = new Set(
    [...OFFICE_CASES, ...SHAREPOINT_CASES, ...DESIGN_CASES, ...DATA_FIX_CASES].map(
      ([rule]) => rule,
    ),
  );
  // Tested in dataRules.test.ts.
  covered.add('too-large');
  // Tested in images/exports.test.ts.
  covered.add('image-address');
  expect([...covered].sort()).toEqual(RULES.map(({ id }) => id).sort());
});

it.each([
  [
    blocks('<heading><Text>a</Text><P>b</P></heading>'),
    '<Content><Heading><Text>a</Text><P>b</P></Heading></Content>',
  ],
  [
    packet(`${content('<P>a</P>')}<HorizontalRule/>`),
    '<Content><P>a</P><HorizontalRule/></Content>',
  ],
  [
    blocks('<Hyperlink url="https://example.com/">a</Hyperlink>'),
    '<Content><Hyperlink url="https://example.com/"><Text>a</Text></Hyperlink></Content>',
  ],
  [
    packet(form('<Label>a</Label>') + form('<Label>b</Label>')),
    '<Form><Label>a</Label><Label>b</Label></Form>',
  ],
])('a fix keeps the content (%#)', (given, mended) => {
  const design = designOf(given);
  const fixed = checkDesign(design)[0].fix.apply(design);
  expect(shapeOf(xmlOf(fixed))).toBe(mended);
  expect(checkDesign(fixed)).toEqual([]);
});

it('finds what only the data causes, and offers no fix that would destroy the field', () => {
  const design = designOf(CONTACTS.replace(',"as":"id"', ''));
  expect(problemsOf(design, 'odd-option-id')).toMatchObject([{ screen: 1, fix: undefined }]);
});

it('finds no error or warning in the examples or a blank design', () => {
  for (const design of [
    ...EXAMPLES.map(example),
    blankDesign('office'),
    blankDesign('sharepoint'),
  ]) {
    expect(checkDesign(design).filter(({ severity }) => severity !== 'note')).toEqual([]);
  }
});
