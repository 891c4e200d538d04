import fc from 'fast-check';
import { expect, it } from 'vitest';
import { displayText } from '../../../src/protocol/packet/node.ts';
import { checkDesign } from '../../../src/checks/checkDesign.ts';
import { dataDesign, SEED } from '../../support/arbitraries.ts';
import { damaged } from '../../support/damage.ts';
import { reopened } from '../../support/designs.ts';
import { FIX_CASES } from './fixCases.ts';

const REMOVES_ITS_ELEMENT =
  /^(wrong-parent|repeated-element|unknown-element|empty-paragraph|sharepoint-(only-one|element|range|empty-results)): Remove/;

/** Fixes that may change one of their element's values, whichever is at fault. */
const SETS_ONE_VALUE =
  /^(bad-(guid|value|url)|too-long|script-url|sharepoint-field|misplaced-field: Remove)/;

const SETS_THESE = {
  'missing-status': ['status'],
  'unknown-status': ['status'],
  'missing-domain': ['domain'],
  paging: ['totalAvailable'],
  'wrong-namespace': ['namespace'],
  'missing-query': ['query'],
  'bad-control-id': ['id'],
  'duplicate-control-id': ['id'],
  'duplicate-option-id': ['id'],
  'odd-option-id': ['id'],
  'several-selected': ['selected'],
  'sharepoint-debug-message': ['debugErrorMessage'],
};

const wordsOf = (text) =>
  String(text)
    .split(/[ \t\r\n]+/)
    .filter(Boolean);
const nodeAt = (root, path) => path.reduce((node, index) => node.children[index], root);

/** Every element, word and field, each with the repeats and conditions that it stands under. */
function contentsOf(value, under = '') {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((part) => contentsOf(part, under));
  if (typeof value !== 'object') return wordsOf(value).map((word) => `${under}|${word}`);
  if (!value.type) return [`${under}|${JSON.stringify(value)}`];
  const { type, repeat, showIf, attributes = [], namespace, before, textWasValue, ...rest } = value;
  const inside = under + (repeat ? '*' : '') + (showIf ? '?' : '');
  const values = [showIf, ...Object.values(rest), ...attributes.map((extra) => extra.value)];
  return [`${inside}|<${type}>`, ...contentsOf(values, inside)];
}

function without(items, others) {
  const left = [...items];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}

const unplaced = (contents) => contents.map((item) => item.slice(item.indexOf('|') + 1));

/** What a fix that rearranges or rewrites may take from its element. */
function mayLose(name, node, message) {
  if (name.startsWith('second-form')) return contentsOf({ ...node, children: [] });
  if (name.startsWith('misspelled-element')) return unknownNamesIn(node);
  if (name.startsWith('misplaced-field'))
    return contentsOf([node.id, node.action, node.disabled, node.submitUrl]);
  if (name.startsWith('unknown-attribute'))
    return contentsOf(
      node.attributes.filter((extra) => message.includes(extra.name)).map((extra) => extra.value),
    );
  if (name.startsWith('sharepoint-paging')) return contentsOf(node.count);
  if (name.startsWith('unknown-field'))
    return contentsOf(node).filter((item) =>
      item.includes(`:"${message.match(/"(?:@form\.)?(.*)", so the pane/)[1]}"`),
    );
  if (name.endsWith('Remove the text'))
    return contentsOf(node.children.filter((child) => child.trim?.())[0]);
  return [];
}

function unknownNamesIn(node) {
  if (node.type !== 'Unknown') return [];
  return ['|<Unknown>', `|${node.name}`, ...(node.children ?? []).flatMap(unknownNamesIn)];
}

/** A copy of the packet in which `change` has had the element and its parent. */
function edited(packet, path, change) {
  const copy = structuredClone(packet);
  change(nodeAt(copy, path), nodeAt(copy, path.slice(0, -1)));
  return copy;
}

/** Text that an element stood between may be joined, so pieces are compared as one. */
const flattened = (packet) =>
  JSON.stringify(packet).replace(/(?<!\\)","(?!\w+":)|,"children":\[\]/g, '');
// eslint-disable-next-line no-control-regex
const UNWRITABLE = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Surrogate}]/gu;
const writable = (packet) =>
  JSON.parse(JSON.stringify(packet), (_, value) =>
    typeof value === 'string' ? value.replace(UNWRITABLE, '') : value,
  );
const spaced = (packet) =>
  JSON.parse(JSON.stringify(packet), (_, value) =>
    typeof value === 'string' ? value.replace(/[ \t\r\n]+/g, ' ') : value,
  );

/** All of an element, with each field written in braces. */
function asTyped(value) {
  if (Array.isArray(value)) return value.map(asTyped).join('');
  if (typeof value !== 'object') return String(value);
  if (!value.type && (value.column || value.form || value.query)) return displayText([value]);
  return `<${Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([key, each]) => `${key}=${asTyped(each)}`)
    .join(' ')}>`;
}

function expectOnlyNamedChange({ rule, path, message }, label, before, after) {
  const name = `${rule}: ${label}`;
  const node = nodeAt(before, path);
  if (REMOVES_ITS_ELEMENT.test(name)) {
    const expected = edited(before, path, (_, parent) => parent.children.splice(path.at(-1), 1));
    expect(flattened(after), name).toBe(flattened(expected));
  } else if (SETS_THESE[rule] || SETS_ONE_VALUE.test(name)) {
    const fixed = nodeAt(after, path);
    const isChanged = (key) => JSON.stringify(node[key]) !== JSON.stringify(fixed[key]);
    const changed = Object.keys({ ...node, ...fixed }).filter(isChanged);
    expect(changed, name).toEqual(
      SETS_THESE[rule] ?? [expect.not.stringMatching(/^(children|repeat|showIf|attributes)$/)],
    );
    const [key] = changed;
    expect(after, name).toEqual(edited(before, path, (copy) => (copy[key] = fixed[key])));
  } else if (rule === 'field-as-text') {
    const [written] = message.split(' is plain text here');
    const field = `{{${label.replace('Make it the field ', '')}}}`;
    expect(asTyped(after).replaceAll(written, field), name).toBe(
      asTyped(before).replaceAll(written, field),
    );
  } else if (rule === 'line-break') {
    expect(spaced(after), name).toEqual(spaced(before));
  } else if (rule === 'unwritable-character') {
    expect(contentsOf(writable(after)), name).toEqual(contentsOf(writable(before)));
  } else {
    const lost = unplaced(without(contentsOf(before), contentsOf(after)));
    const unexplained = without(lost, unplaced(mayLose(name, node, message)));
    // Two pieces of text that an element stood between become one, and read as they did.
    const isJoined = (word) =>
      /^(wrong-order|wrong-parent|form-not-first|second-form|unknown-element|misspelled-element|misplaced-field)/.test(
        name,
      ) && joinedIn(before, after, word);
    expect(
      unexplained.filter((word) => !isJoined(word)),
      name,
    ).toEqual([]);
  }
}

function joinedIn(before, after, word) {
  const gained = unplaced(without(contentsOf(after), contentsOf(before)));
  return gained.some((longer) => longer !== word && longer.includes(word));
}

const SETS_ONLY_SETTINGS =
  /^(checkbox-filter|any-option|ambiguous-column|unused-image)|: Take rows from/;

/** The settings outside the packet that a fix is about. Their exact values are in fixes.test.ts. */
function namedSettings(name, { tables, images, screens: [{ rows }] }) {
  if (name.startsWith('ambiguous-column')) return { design: { tables } };
  if (name.startsWith('unused-image')) return { design: { images } };
  const isAboutRows = SETS_ONLY_SETTINGS.test(name) || name.endsWith('Make it the Any option');
  return isAboutRows ? { screen: { rows } } : {};
}

function expectHarmlessFixes(design) {
  const untouched = structuredClone(design);
  for (const problem of checkDesign(design).filter(({ screen }) => screen === 0)) {
    for (const fix of [problem.fix, problem.otherFix].filter(Boolean)) {
      const name = `${problem.rule}: ${fix.label}`;
      const fixed = fix.apply(design);
      expect(fixed, name).not.toEqual(design);
      expect(reopened(fixed), name).toEqual(fixed);

      const [{ packet: before, ...settings }] = design.screens;
      const [{ packet: after, ...fixedSettings }] = fixed.screens;
      const named = namedSettings(name, fixed);
      expect({ ...fixed, screens: fixedSettings }, name).toEqual({
        ...design,
        ...named.design,
        screens: { ...settings, ...named.screen },
      });
      if (SETS_ONLY_SETTINGS.test(name)) expect(after, name).toEqual(before);
      else expectOnlyNamedChange(problem, fix.label, before, after);
    }
  }
  expect(design).toEqual(untouched);
}

it.each([
  ['damaged packets', fc.constantFrom(...FIX_CASES.map(({ before }) => before)), 600],
  ['designs with data', dataDesign, 15],
])(
  'in %s, a fix changes what it names and nothing else, and the result reopens',
  (_, designs, numRuns) => {
    fc.assert(fc.property(damaged(fc.noBias(designs)), expectHarmlessFixes), {
      seed: SEED,
      numRuns,
      endOnFailure: true,
    });
  },
);
