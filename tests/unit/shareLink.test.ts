import { isDeepStrictEqual } from 'node:util';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { packDesign, unpackDesign } from '../../src/design/files/shareLink.ts';
import { SEED, staticDesign } from '../support/arbitraries.ts';
import { designOf, example } from '../support/designs.ts';
import { content, packet } from '../support/xml.ts';

const ALPHABET = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'];
const REFUSED = 'refused as damaged';
const SAME = 'the same design';

/** Some damage is harmless: gzip's header has unused bytes, and base64 ends in spare bits. */
function outcomeOf(link, design) {
  try {
    return isDeepStrictEqual(unpackDesign(link), design) ? SAME : `another design from ${link}`;
  } catch (error) {
    return /cut off or damaged/.test(error.message) ? REFUSED : `${error.message} from ${link}`;
  }
}

const spliced = (link, start, length, text) =>
  link.slice(0, start) + text + link.slice(start + length);

it('refuses every one-character change of a link, or opens the very same design', () => {
  const link = packDesign(designOf(packet(content('<P>Call Ana on 555 0100.</P>'))));
  const design = unpackDesign(link);
  const outcomes = new Set();
  for (let index = 0; index < link.length; index++) {
    for (const character of [...ALPHABET, ''].filter((other) => other !== link[index])) {
      outcomes.add(outcomeOf(spliced(link, index, 1, character), design));
    }
  }
  expect(outcomes).toEqual(new Set([REFUSED, SAME]));
}, 180_000);

it('refuses any link with a stretch changed, lost or added, or opens the very same design', () => {
  const damage = fc.record({
    place: fc.nat(),
    length: fc.nat(8),
    text: fc.string({ unit: fc.constantFrom(...ALPHABET, ' ', '%', '=', '.'), maxLength: 8 }),
  });
  const designs = fc.oneof(staticDesign, fc.constant(example('contacts')));
  const property = fc.property(designs, fc.array(damage, { minLength: 10 }), (given, damages) => {
    const link = packDesign(given);
    const design = unpackDesign(link);
    for (const { place, length, text } of damages) {
      const damaged = spliced(link, place % (link.length + 1), length, text);
      expect([REFUSED, SAME]).toContain(outcomeOf(damaged, design));
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 100 });
});

it('refuses a link that has no checksum', () => {
  const design = example('contacts');
  const link = deflateRawSync(JSON.stringify(design)).toString('base64url');
  expect(outcomeOf(link, design)).toBe(REFUSED);
});
