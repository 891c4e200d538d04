import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changeLine, compareDesigns } from '../../src/design/compare/compareDesigns.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { SEED } from '../support/arbitraries.ts';
import { example, reopened } from '../support/designs.ts';
import { SINGLE_EDITS } from '../support/singleEdits.ts';
import { designWith, inContent, PEOPLE, screenOf } from '../support/templates.ts';

const lines = (before, after) => compareDesigns(before, after).changes.map(changeLine);
const product = (blocks, settings = {}, more = {}) =>
  designWith([screenOf('Product', inContent(blocks), settings)], more);
const heading = (text, inside = '') => `<Heading><Text>${text}</Text>${inside}</Heading>`;
const [A, B, C] = ['<P>a</P>', '<P>b</P>', '<P>c</P>'];

describe('says in words', () => {
  // prettier-ignore
  it.each([
    [heading('Price'), heading('Our price'), ["Heading text 'Price' became 'Our price'"]],
    [A + B, A + C + B, ["Paragraph 'c' was added"]],
    [heading('h', A + B) + C, C, ["Heading 'h' was removed"]],
    [A + B + C, B + C + A, ["Paragraph 'a' was moved"]],
    [heading('h', B) + A, heading('h', B + A), ["Paragraph 'a' was moved"]],
    ['<P>a b</P>', '<P>a <Char bold="true">b</Char></P>', ["Paragraph 'a b' styles or inner elements changed"]],
    [A, '<P bold="true" repeat="" showIf="role">a</P>', ["Paragraph 'a' bold was set to 'on'; now repeats; now shows when role is filled"]],
    [`<P>${'x'.repeat(99)} old</P>`, `<P>${'x'.repeat(99)} new</P>`, [`Paragraph '${'x'.repeat(60)}…' text '…${'x'.repeat(14)} old' became '…${'x'.repeat(14)} new'`]],
    [A + B, A + B, []],
  ])('what became of %s', (before, after, expected) => {
    expect(lines(product(before), product(after))).toEqual(expected.map((words) => `Product: ${words}`));
  });

  it('what changed in routing, data and settings', () => {
    const before = product(A, { rows: { table: 'People' } }, { tables: [PEOPLE] });
    const rows = [
      ['Ana', 'Boss'],
      ['Bo', ''],
      ['Cy', 'Cook'],
    ];
    const settings = {
      when: { kind: 'searchIs', value: 'go' },
      rows: { table: 'People', pageSize: 5 },
    };
    expect(
      lines(before, product(A, settings, { name: 'Shop', tables: [{ ...PEOPLE, rows }] })),
    ).toEqual([
      "Design: The name 'Test' became 'Shop'",
      "Product: It answered any search, and now answers the search 'go'",
      "Product: Rows: rows per page was set to '5'",
      "Table People: In row 1, role 'Chair' became 'Boss'",
      "Table People: Row 3 ('Cy') was added",
    ]);
  });

  it('how many rows changed, where they are many', () => {
    const rows = Array.from({ length: 2000 }, (_, index) => [`p${index}`, '']);
    const [before, after] = [PEOPLE, { ...PEOPLE, rows }].map((table) =>
      product(A, {}, { tables: [table] }),
    );
    expect(lines(before, after)).toEqual(['Table People: 1,998 rows added, 2 rows changed']);
  });
});

describe('with a shared part', () => {
  const sharing = (text, uses) => {
    const screens = ['One', 'Two'].map((name, index) =>
      screenOf(name, inContent(index < uses ? `${A}<Use/>` : A)),
    );
    const parts =
      uses > 0
        ? [{ id: 'f', name: 'Footer', elements: [{ type: 'P', children: [text] }] }]
        : undefined;
    const json = JSON.stringify(designWith(screens, { parts }));
    return openDesign(
      json.replace(/\{"type":"Unknown","name":"Use"\}/g, '{"type":"SharedPart","part":"f"}'),
    ).design;
  };

  it('lists a change to it once, and takes it over in every use', () => {
    const [before, after] = [sharing('old', 2), sharing('new', 2)];
    expect(lines(before, after)).toEqual(["Shared part Footer: Paragraph text 'old' became 'new'"]);
    expect(compareDesigns(before, after).changes[0].apply(before)).toEqual(after);
  });

  it('takes it over with its first use', () => {
    const [before, after] = [sharing('x', 0), sharing('x', 1)];
    expect(lines(before, after)).toEqual([
      'One: A use of a shared part was added',
      'Shared part Footer: The part was added',
    ]);
    expect(compareDesigns(before, after).changes[0].apply(before)).toEqual(after);
  });
});

it('lists images that came, changed and went', () => {
  const withImages = (...pairs) =>
    product(A, {}, { images: pairs.map(([name, base64]) => ({ name, base64 })) });
  expect(
    lines(
      withImages(['a.png', 'AA'], ['b.png', 'BB']),
      withImages(['b.png', 'CC'], ['c.png', 'AA']),
    ),
  ).toEqual([
    "Design: The image 'c.png' was added",
    "Design: The image 'b.png' is another picture",
    "Design: The image 'a.png' was removed",
  ]);
});

const START = example('contacts');
const numbers = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
const edits = fc.tuple(fc.constantFrom(...Object.keys(SINGLE_EDITS)), numbers);

function edited(design, [name, choices], step) {
  const left = [...choices];
  return SINGLE_EDITS[name](
    design,
    (options) => options[left.pop() % options.length],
    `word${step}`,
  );
}

it('finds one change for one edit', () => {
  const property = fc.property(edits, (edit) => {
    const after = edited(START, edit, 0);
    const isSame = designToJson(after) === designToJson(START);
    const found = lines(START, reopened(after));
    expect(found, found.join('\n')).toHaveLength(isSame ? 0 : 1);
  });
  fc.assert(property, { seed: SEED, numRuns: 300 });
});

it('reaches the later design by taking over its changes, in any order', () => {
  const property = fc.property(fc.array(edits, { maxLength: 10 }), fc.nat(), (list, choice) => {
    const after = reopened(list.reduce(edited, START));
    let design = START;
    for (let step = 0; step < 200; step++) {
      const { changes } = compareDesigns(design, after);
      if (changes.length === 0) break;
      design = changes[(choice + step) % changes.length].apply(design);
    }
    expect(designToJson(design)).toBe(designToJson(after));
  });
  fc.assert(property, { seed: SEED, numRuns: 200 });
});
