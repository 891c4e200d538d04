import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openDesign } from '../../src/design/files/open.ts';
import { ReadError } from '../../src/protocol/xml/readError.ts';
import { SEED } from '../support/arbitraries.ts';
import { parserObjectionsTo } from '../support/wellFormed.ts';
import { content, envelope, escaped, packet, reply } from '../support/xml.ts';

const RUNS = 600;
const DECLARATION = '<?xml version="1.0" encoding="utf-8" standalone="yes"?>';
const PACKET = packet(content('<!-- c --><P xml:lang="fr">Café &amp; <![CDATA[<€>]]></P><?pi x?>'));
const inSoap = (text: string) => `${DECLARATION}\r\n${envelope(reply(escaped(text)))}\r\n`;
const GOOD = [
  PACKET,
  `${DECLARATION}\n${PACKET}\n`,
  inSoap(DECLARATION + PACKET),
  envelope(reply(escaped(PACKET))),
];

const PIECES = [
  ...['', ' ', '\n', '\u00A0', '\uFEFF', '\0', '\u2028', 'x', 'X', '1', '.', '-', '--', ':', 'a:'],
  ...['<', '>', '/', '?', '!', '=', '"', "'", '”', '&', ';', '&#32;', '&#0;', '&lt;', '&nbsp;'],
  ...[']]>', '<![CDATA[', '<![CDATA[]]>', '<!--', '-->', '<!-- -- -->', '<!--->', '<?', '?>'],
  ...['<?xml?>', '<?XML version="1.0"?>', DECLARATION, '<?a?b?>', '<?a:b?>', '<!DOCTYPE a>'],
  ...['<b>', '<b/>', '</b>', ' a=b', ' a="1" a="2"', ' a:1="2"', ' xmlns:a=""', 'Warning: '],
];

const splice = (text: string, [at, cut, piece]: [number, number, string]) =>
  text.slice(0, at) + piece + text.slice(at + cut);

/** The text with one or two changes, each at a place that `places` gives. */
const damaged = (text: string, places: fc.Arbitrary<number>) =>
  fc
    .array(fc.tuple(places, fc.constantFrom(0, 0, 1, 1, 4), fc.constantFrom(...PIECES)), {
      minLength: 1,
      maxLength: 2,
    })
    .map((damages) => damages.reduce(splice, text));

const anywhere = (text: string) => fc.integer({ min: 0, max: text.length });
const betweenTags = (text: string) =>
  fc.constantFrom(
    0,
    0,
    text.length,
    text.length,
    ...[...text.matchAll(/>/g)].map(({ index }) => index + 1),
  );
const samples = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.sample(arbitrary, { seed: SEED, numRuns: RUNS, unbiased: true });

function isFaulted(bytes: Uint8Array) {
  try {
    return openDesign(bytes).repairs.some(({ severity }) => severity === 'error');
  } catch (error) {
    if (error instanceof ReadError) return true;
    throw error;
  }
}

/** libxml2 judges `judged`, and the product opens each as `wrap` makes it. */
async function expectFaulted(judged: Buffer[], wrap = (bytes: Buffer) => bytes) {
  const objections = await parserObjectionsTo(judged);
  const rejected = judged.filter((_, index) => objections[index]);
  expect(rejected.length).toBeGreaterThan(RUNS / 3);
  expect(rejected.length).toBeLessThan(judged.length);
  const missed = rejected.filter((bytes) => !isFaulted(wrap(bytes)));
  expect(missed.map((bytes) => `${objections[judged.indexOf(bytes)]}${bytes}`)).toEqual([]);
}

const asBytes = (texts: string[]) => texts.map((text) => Buffer.from(text));
const utf16 = (text: string) => Buffer.from(`\uFEFF${text.replace('utf-8', 'utf-16')}`, 'utf16le');

it('untouched replies are well-formed and have no error', async () => {
  const replies = GOOD.flatMap((text) => [
    Buffer.from(text),
    Buffer.from(`\uFEFF${text}`),
    utf16(text),
    utf16(text).swap16(),
  ]);
  expect(await parserObjectionsTo(replies)).toEqual(replies.map(() => ''));
  expect(replies.filter(isFaulted)).toEqual([]);
});

describe('what libxml2 rejects is refused or has an error', () => {
  const good = fc.constantFrom(...GOOD);
  const inDeclaration = fc.integer({ min: 0, max: DECLARATION.length });

  it('in the declaration', async () => {
    const declared = fc.constantFrom(...GOOD.filter((text) => text.startsWith(DECLARATION)));
    await expectFaulted(asBytes(samples(declared.chain((text) => damaged(text, inDeclaration)))));
  });

  it('between the tags of the wrapper and the packet, and around them', async () => {
    await expectFaulted(asBytes(samples(good.chain((text) => damaged(text, betweenTags(text))))));
  });

  it('anywhere in the text', async () => {
    await expectFaulted(asBytes(samples(good.chain((text) => damaged(text, anywhere(text))))));
  });

  it('inside the SOAP string', async () => {
    // A string has no encoding of its own, so these declare none.
    const inner = `<?xml version="1.0" standalone="no"?>${PACKET}`;
    const texts = samples(
      damaged(inner, fc.oneof(inDeclaration, betweenTags(inner), anywhere(inner))),
    );
    await expectFaulted(asBytes(texts), (bytes) => Buffer.from(inSoap(String(bytes))));
  });

  it('in the bytes', async () => {
    const encoded = fc
      .tuple(good, fc.constantFrom('utf-8', 'utf-16', 'us-ascii', 'iso-8859-1', 'utf-9'))
      .chain(([text, label]) => {
        const labelled = text.replace('utf-8', label);
        return fc.constantFrom(
          Buffer.from(labelled),
          Buffer.from(labelled.replace('€', 'E'), 'latin1'),
          utf16(text),
          utf16(text).subarray(2),
        );
      });
    const strays = [
      [],
      [0],
      [0x80],
      [0xc3],
      [0xe9],
      [0xff],
      [0xc0, 0xaf],
      [0, 0xd8],
      [0xed, 0xa0, 0x80],
      [0xef, 0xbb, 0xbf],
      [0xef, 0xbf, 0xbe],
    ];
    const corrupted = encoded.chain((bytes) =>
      fc
        .tuple(
          fc.oneof(fc.constantFrom(0, bytes.length), fc.nat(bytes.length)),
          fc.constantFrom(...strays),
        )
        .map(([at, stray]) =>
          Buffer.concat([bytes.subarray(0, at), Buffer.from(stray), bytes.subarray(at)]),
        ),
    );
    await expectFaulted(samples(corrupted));
  });
});
