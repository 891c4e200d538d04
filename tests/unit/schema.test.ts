// libxml2 judges what we write, and our verdicts on what others write.
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import { exportXml } from '../../src/codegen/exportXml.ts';
import { addElements } from '../../src/design/edits/elements.ts';
import { setField } from '../../src/design/edits/fields.ts';
import { updatePacket } from '../../src/design/edits/screens.ts';
import { starterOf } from '../../src/design/edits/starters.ts';
import { readPasted } from '../../src/design/files/clipboard.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { blankDesign } from '../../src/design/model/create.ts';
import { definitionAt } from '../../src/protocol/packet/places.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { typedValue } from '../../src/protocol/read/readValues.ts';
import { CATEGORIES } from '../../src/protocol/vocabulary/categories.ts';
import { FONTS } from '../../src/protocol/vocabulary/commonFields.ts';
import { isForTarget } from '../../src/protocol/vocabulary/definition.ts';
import { DEFINITIONS } from '../../src/protocol/vocabulary/index.ts';
import { STATUSES } from '../../src/protocol/vocabulary/statuses.ts';
import { SEED } from '../support/arbitraries.ts';
import { designOf, example, EXAMPLES, xmlOf } from '../support/designs.ts';
import { objectionsTo } from '../support/libxml.ts';
import { isClean, verdictOn } from '../support/verdicts.ts';
import { content, factsOf, hit, packet, shapeOf } from '../support/xml.ts';

const reply = (name) => readFileSync(`tests/cases/replies/${name}`, 'utf8');
const VALID = readdirSync('tests/cases/replies').filter((name) => name.startsWith('valid-'));
const schema = (name) => readFileSync(`tests/schema/${name}.xsd`, 'utf8');

const VALUES = [
  ...[
    '',
    ' ',
    'a',
    'a b',
    '1x',
    'true',
    'false',
    'True',
    ' true ',
    '0',
    '1',
    '-1',
    '+7',
    '1.5',
    '1e3',
    'INF',
    'NaN',
  ],
  ...[
    '4294967295',
    '4294967296',
    'auto',
    'go',
    'times',
    'Times',
    'requery',
    'above',
    'AUDIO',
    'LAW_GENERAL',
    'OK',
  ],
  ...[
    'ERROR',
    'ERROR_ALL_NOISE',
    ' SUCCESS',
    'x'.repeat(129),
    'x'.repeat(256),
    '\u00A0',
    'é',
    '{1}',
  ],
  ...[
    '2024-02-29T23:59:59Z',
    '2023-02-29T00:00:00',
    '2024-01-01T24:00:00+14:00',
    '2024-01-01T10:00:00+14:30',
    '2024-01-01',
  ],
  ...[
    'https://example.com/a b?q=é#top',
    'https://example.com/100%',
    'https://example.com/?a[]=1',
    'https://example.com/#a#b',
  ],
  ...[
    'https://example.com:port/',
    'http://[::1]/',
    'https://a@b@example.com/',
    'file://server/share',
    '\\\\server\\share',
    'mailto:a@example.com',
    ':',
  ],
];

async function expectValid(documents) {
  const objections = await objectionsTo(documents);
  expect(
    objections.flatMap((objection, index) => (objection ? [objection, documents[index]] : [])),
  ).toEqual([]);
}

describe('the vocabulary', () => {
  const namesIn = (tag, text) =>
    [...text.matchAll(new RegExp(`<${tag}="([^"]+)"`, 'g'))].map(([, name]) => name);
  const choicesOf = (file, type) =>
    namesIn(
      'enumeration value',
      new RegExp(`simpleType name="${type}">[^]*?</simpleType>`).exec(schema(file))[0],
    ).sort();

  it.each([
    ['Envelope', 'response'],
    ['Content', 'content'],
    ['Form', 'form'],
    ['Document', 'document'],
  ])("has exactly the schema's names for %s", (group, file) => {
    const definitions = DEFINITIONS.filter(
      (each) => each.group === group && isForTarget(each, 'office'),
    );
    const fields = definitions.flatMap((definition) => definition.fields);
    const elements = [
      ...definitions.map(({ type }) => type),
      ...fields.flatMap(({ element }) => element?.split('/') ?? []),
    ];
    expect(new Set(elements)).toEqual(new Set(namesIn('element name', schema(file))));
    expect(new Set(fields.flatMap(({ attribute }) => attribute ?? []))).toEqual(
      new Set(namesIn('attribute name', schema(file))),
    );
  });

  it("has the schema's categories, fonts and statuses", () => {
    expect(CATEGORIES.toSorted()).toEqual(choicesOf('types', 'Category'));
    expect(FONTS.toSorted()).toEqual(choicesOf('content', 'Font'));
    expect(STATUSES.office.toSorted()).toEqual(choicesOf('response', 'Status'));
  });
});

it('every screen of the examples validates, indented or not', async () => {
  const documents = EXAMPLES.map(example).flatMap((design) =>
    design.screens.flatMap((screen) =>
      [true, false].map((compact) => exportXml(design, screen, { compact })),
    ),
  );
  await expectValid(documents);
});

it('whatever the palette and the inspector make validates, if Problems finds it clean', async () => {
  const kinds = DEFINITIONS.filter((each) => each.starter && isForTarget(each, 'office')).map(
    ({ kind }) => kind,
  );
  const step = fc.record({
    at: fc.nat(999),
    kind: fc.constantFrom(...kinds),
    field: fc.nat(999),
    value: fc.constantFrom(...VALUES),
    isAdd: fc.boolean(),
  });
  const documents = new Set();
  const usedKinds = new Set();

  for (const steps of fc.sample(fc.array(step, { minLength: 60, maxLength: 60 }), {
    seed: SEED,
    numRuns: 70,
  })) {
    let design = blankDesign();
    for (const { at, kind, field: fieldIndex, value, isAdd } of steps) {
      const root = design.screens[0].packet;
      const all = findAll(root, () => true);
      const located = all[at % all.length];
      const { fields, kind: selectedKind } = definitionAt(located);
      const field = fields[fieldIndex % fields.length];
      let next;
      if (isAdd || !field) {
        const starter = starterOf(kind, 'office');
        const address = {
          Image: { source: 'https://example.com/a' },
          Media: { srcUrl: 'https://example.com/a' },
        }[kind];
        const placed = addElements(root, [{ ...starter, ...address }], located, 'office');
        next = updatePacket(design, 0, () => placed?.packet ?? root);
      } else {
        next = setField(design, 0, located, field.name, typedValue(field, value));
      }
      if (!isClean(next)) continue;
      design = next;
      usedKinds.add(selectedKind);
      documents.add(xmlOf(design));
    }
  }
  expect(documents.size).toBeGreaterThan(1500);
  expect(usedKinds.size).toBeGreaterThan(35);
  await expectValid([...documents]);
});

describe('a corrupted reply that libxml2 rejects is never clean', () => {
  const elements = example('elements');
  const good = [
    ...VALID.map(reply),
    ...elements.screens.map((_, index) =>
      xmlOf(elements, index).replace(/data:image[^"<]*/g, 'http://a/'),
    ),
  ];
  const pick = (items, number) => items[number % items.length];
  const replaceOne = (text, pattern, number, change) => {
    const match = pick([...text.matchAll(pattern)], number);
    return match
      ? text.slice(0, match.index) + change(...match) + text.slice(match.index + match[0].length)
      : text;
  };
  const NAMES = [
    ...new Set(good.join('').match(/(?<=<)[A-Z]\w*/g)),
    'p',
    'QueryID',
    'Marquee',
    'Properties',
  ];
  const ATTRIBUTES = [
    ...new Set(good.join('').match(/(?<= )\w+(?==")/g)),
    'smallcaps',
    'checked',
    'dropDown',
    'xml:lang',
  ];
  const LEAF = /<(\w+)([^<>]*)(?:\/>|>[^<]*<\/\1>)/g;
  const TAG_END = /(?<!\?)>(?=[^]*<)/g;
  const CORRUPTIONS = {
    'an attribute value': (xml, a, b) =>
      replaceOne(xml, /(?<= (?!version|encoding)\w+=")[^"]*/g, a, () => pick(VALUES, b)),
    'a text': (xml, a, b) => replaceOne(xml, /(?<=[^?]>)[^<>]*(?=<)/g, a, () => pick(VALUES, b)),
    'an element name': (xml, a, b) =>
      replaceOne(xml, LEAF, a, (whole, name) =>
        whole.replace(new RegExp(`(?<=</?)${name}`, 'g'), pick(NAMES, b)),
      ),
    'an attribute name': (xml, a, b) =>
      replaceOne(xml, /(?<= )(?!version|encoding)\w+(?==")/g, a, () => pick(ATTRIBUTES, b)),
    'an added attribute': (xml, a, b) =>
      replaceOne(xml, /<\w+/g, a, (tag) => `${tag} ${pick(ATTRIBUTES, b)}="true"`),
    'an added element': (xml, a, b) => replaceOne(xml, TAG_END, a, () => `><${pick(NAMES, b)}/>`),
    'a foreign element': (xml, a, b) =>
      replaceOne(xml, TAG_END, a, () => `><Own xmlns="${pick(['urn:own', ''], b)}"/>`),
    'a namespace': (xml, a, b) =>
      replaceOne(
        xml,
        /<\w+(?![^>]*xmlns)/g,
        a,
        (tag) =>
          `${tag} xmlns="urn:Microsoft.Search.Response${pick(['', '.Content', '.Form', '.Document'], b)}" `,
      ),
    'a doubled element': (xml, a) => replaceOne(xml, LEAF, a, (whole) => whole + whole),
    'a missing element': (xml, a) => replaceOne(xml, LEAF, a, () => ''),
    'a moved element': (xml, a, b) => {
      let moved = '';
      const without = replaceOne(xml, LEAF, a, (whole) => ((moved = whole), ''));
      return replaceOne(without, TAG_END, b, () => `>${moved}`);
    },
  };

  it.each(Object.keys(CORRUPTIONS))('%s', async (name) => {
    const dice = fc.sample(
      fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat()), fc.noBias(fc.nat())),
      { seed: SEED, numRuns: 700 },
    );
    const documents = dice.map(([which, a, b]) => CORRUPTIONS[name](pick(good, which), a, b));
    const objections = await objectionsTo(documents);
    const rejected = documents.flatMap((xml, index) =>
      objections[index] ? [{ xml, objection: objections[index] }] : [],
    );
    expect(rejected.length).toBeGreaterThan(40);
    expect(rejected.filter(({ xml }) => verdictOn(xml).length === 0).slice(0, 3)).toEqual([]);
  });
});

it('calls a value an error exactly where libxml2 rejects it', async () => {
  const places = [
    (value) => content(`<Heading level="${value}"/>`),
    (value) => content(`<Heading collapsed="${value}"/>`),
    (value) => content(`<P bold="${value}" >a</P>`),
    (value) => content(`<P font="${value}">a</P>`),
    (value) => content('').replace('>', ` revision="${value}">`),
    (value) => hit('').replace('>', ` relevance="${value}">`),
    (value) => hit(`<DisplayUrl/><Date>${value}</Date>`),
  ];
  const documents = places.flatMap((place) => VALUES.map((value) => packet(place(value))));
  const objections = await objectionsTo(documents);
  const wrong = documents.filter(
    (xml, index) =>
      !!objections[index] !== verdictOn(xml).some((fault) => fault.startsWith('error')),
  );
  expect(wrong).toEqual([]);
});

describe('sample replies', () => {
  it.each(VALID)('%s is clean, fully known, and exports whole', (name) => {
    const design = designOf(reply(name));
    expect(verdictOn(reply(name))).toEqual([]);
    expect(design.target).toBe('office');
    const unknown = findAll(
      design.screens[0].packet,
      (node) => node.type === 'Unknown' || node.attributes,
    );
    expect(unknown.filter(({ ancestors }) => ancestors.at(-1).type !== 'Custom')).toEqual([]);
    expect(factsOf(xmlOf(design))).toEqual(factsOf(reply(name)));
  });

  it.each([
    [reply('sharepoint-no-results.xml'), []],
    [reply('sharepoint-no-results.xml').replace('QDomain', ''), []],
    [reply('sharepoint-one-hit.xml'), []],
    [reply('sharepoint-empty-properties.xml'), []],
    [reply('sharepoint-bad-date.xml'), ['error bad-value']],
    [reply('sharepoint-too-large.xml'), ['error bad-value', 'error bad-value']],
    [
      reply('sharepoint-empty-properties.xml').replace('<StartAt>1', '<StartAt>0'),
      ['error bad-value'],
    ],
    [
      reply('sharepoint-no-results.xml').replace('ERROR_NO_RESULTS_FOUND', 'OK'),
      ['error unknown-status'],
    ],
    [
      reply('sharepoint-no-results.xml').replace(
        '<Status>',
        '<Copyright>c</Copyright><RequeryContext/><Status>',
      ),
      ['warning sharepoint-field', 'warning sharepoint-element'],
    ],
  ])("is taken as SharePoint's, with the right verdict (%#)", (xml, verdict) => {
    expect(designOf(xml).target).toBe('sharepoint');
    expect(verdictOn(xml)).toEqual(verdict);
  });

  it('what we add around one hit validates', async () => {
    const xml = xmlOf(designOf(reply('sharepoint-one-hit.xml')));
    expect(xml).toContain('<StartAt>1</StartAt><Count>1</Count><TotalAvailable>1</TotalAvailable>');
    await expectValid([xml]);
  });

  it('each guessed name gets a warning and a fix', async () => {
    let design = designOf(reply('guessed-names.xml'));
    expect(checkDesign(design).map(({ severity, fix }) => `${severity}: ${fix.label}`)).toEqual([
      'warning: Make it selected',
      'warning: Make it a link below the form',
      'warning: Make it smallCaps',
    ]);
    for (let count = 0; count < 3; count++) design = checkDesign(design)[0].fix.apply(design);
    expect(shapeOf(xmlOf(design))).toBe(
      '<Form><Checkbox id="exact" selected="true"><Text>Exact</Text></Checkbox><Button id="go" action="requery"><Text>Go</Text></Button></Form>' +
        '<Content><P><Char smallCaps="true">noun</Char></P><Hyperlink url="http://example.com/"><Text>Help</Text></Hyperlink></Content>',
    );
    await expectValid([xmlOf(design)]);
  });

  it('loose words around styled text are one paragraph', () => {
    const loose = 'Please call <Char>Ana</Char> today.\n';
    expect(shapeOf(xmlOf(openDesign(loose).design))).toBe(
      '<Content><P>Please call <Char>Ana</Char> today.</P></Content>',
    );
    expect(readPasted(loose).elements).toEqual([
      { type: 'P', children: ['Please call ', { type: 'Char', text: 'Ana' }, ' today.'] },
    ]);
  });
});
