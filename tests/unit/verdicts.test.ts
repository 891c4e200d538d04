// libxml2 judges our verdicts on what others write.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import { readPasted } from '../../src/design/files/clipboard.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { SEED } from '../support/arbitraries.ts';
import { designOf, example, xmlOf } from '../support/designs.ts';
import { objectionsTo } from '../support/libxml.ts';
import { verdictOn } from '../support/verdicts.ts';
import { content, factsOf, hit, packet, shapeOf } from '../support/xml.ts';
import { expectValid, reply, VALID, VALUES } from '../support/schemaCases.ts';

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
