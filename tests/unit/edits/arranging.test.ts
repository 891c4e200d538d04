import { describe, expect, it } from 'vitest';
import { addElements, rootOf } from '../../../src/design/edits/elements.ts';
import {
  duplicateElements,
  moveElements,
  removeElements,
} from '../../../src/design/edits/rearranging.ts';
import { nudgeSpot } from '../../../src/design/edits/nudge.ts';
import { spotNear } from '../../../src/design/edits/spots.ts';
import { starterOf } from '../../../src/design/edits/starters.ts';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { locate } from '../../support/templates.ts';

/** Reads "Form(Edit#a Option#b*)", where # gives an id and * selects, into a list of elements. */
function elements(sketch) {
  const open = [{ children: [] }];
  for (const token of sketch.match(/[()]|[^() ]+/g) ?? []) {
    const { children } = open.at(-1);
    if (token === '(') open.push(Object.assign(children.at(-1), { children: [] }));
    else if (token === ')') open.pop();
    else {
      const [type, id] = token.replace('*', '').split('#');
      children.push({ type, ...(id && { id }), ...(token.endsWith('*') && { selected: true }) });
    }
  }
  return open[0].children;
}

function sketchOf({ type, id, selected, children }) {
  const inside = children ? `(${children.map(sketchOf).join(' ')})` : '';
  return `${type}${id ? `#${id}` : ''}${selected ? '*' : ''}${inside}`;
}

const packetOf = (results) => elements(`ResponsePacket(Response(Range(Results(${results}))))`)[0];
const resultsOf = (placed) =>
  placed && locate(placed.packet, 'Results').node.children.map(sketchOf).join(' ');
const all = (root, names) => names.split(' ').map((name) => locate(root, name));

// prettier-ignore
it.each([
  ['Content(P#a P#b P#c)', 'b', 'up', 'Content(P#b P#a P#c)'],
  ['Content(P#a P#b P#c P#d)', 'a b', 'down', 'Content(P#c P#a P#b P#d)'],
  ['Content(P#a P#b P#c)', 'b c', 'up', 'Content(P#b P#c P#a)'],
  ['Content(Heading(Line) P)', 'P', 'up', 'Content(P Heading(Line))'],
  ['Content(Heading(Line) P)', 'P', 'in', 'Content(Heading(Line P))'],
  ['Content(Heading(P Line))', 'P', 'out', 'Content(Heading(Line) P)'],
  ['Content(Heading(Line P))', 'P', 'down', 'Content(Heading(Line) P)'],
  ['Content(Heading(P Line))', 'P', 'up', 'Content(P Heading(Line))'],
  ['Content(P#a) Content(P#b)', 'a', 'down', 'Content Content(P#a P#b)'],
  ['Content(P#a) Content(P#b)', 'b', 'up', 'Content(P#a P#b) Content'],
  ['Content(P#a Edit P#b P#c)', 'Edit', 'down', 'Content(P#a P#b Edit P#c)'],
  ['Content(P#a P#b Edit P#c)', 'Edit', 'up', 'Content(P#a Edit P#b P#c)'],
  ['Form(Edit#a Button#a)', 'Button', 'up', 'Form(Button#a Edit#a)'],
  ['Form(Label Listbox(Option#a* Option#a*))', 'Listbox', 'up', 'Form(Listbox(Option#a* Option#a*) Label)'],
  ['Form(Listbox#x(Option#a*) Listbox#y(Option#b Option#a*))', 'a', 'down', 'Form(Listbox#x Listbox#y(Option#a2 Option#b Option#a*))'],
  ['Content(Heading(Line Heading(Image)) P)', 'P', 'in', 'Content(Heading(Line Heading(Image) P))'],
  ['Content(Heading(P#a P#b) Line)', 'a b', 'out', 'Content(Heading P#a P#b Line)'],
  ['Content(P(Char#a) P(Char#b Actions))', 'a', 'down', 'Content(P P(Char#a Char#b Actions))'],
  ['Content(P(Char#a Actions) P(Char#b))', 'b', 'up', 'Content(P(Char#a Char#b Actions) P)'],
  ['Content(P)', 'P', 'up', undefined],
  ['Content(P)', 'P', 'down', undefined],
  ['Content(P)', 'P', 'out', undefined],
  ['Content(P)', 'P', 'in', undefined],
  ['Content(Line P)', 'P', 'in', undefined],
  ['Content(P Heading(Line) Image)', 'Line Image', 'up', undefined],
  ['Content(P)', 'ResponsePacket', 'down', undefined],
])('in %s, nudges %s %s', (before, names, direction, after) => {
  const root = packetOf(before);
  const selected = all(root, names);
  const spot = nudgeSpot(selected, direction);
  expect(resultsOf(spot && moveElements(root, selected.map(({ node }) => node), spot, 'office'))).toBe(after);
});

// prettier-ignore
it.each([
  ['Content(P#a P#b P#c)', 'c', 'before', 'a', 'Content(P#c P#a P#b)'],
  ['Content(P#a P#b P#c)', 'a', 'after', 'b', 'Content(P#b P#a P#c)'],
  ['Content(P#a Heading(P#b))', 'a', 'inside', 'Heading', 'Content(Heading(P#b P#a))'],
  ['Content(Heading(P) Line)', 'Heading', 'after', 'P', 'Content(Heading(P) Line)'],
  ['Form(Label) Content Document', 'Document', 'before', 'Form', 'Form(Label) Document Content'],
  ['Content Form(Label)', 'Form', 'after', 'Content', 'Form(Label) Content'],
  ['Content(P(Char#a Actions) P(Char#b))', 'b', 'after', 'Actions', 'Content(P(Char#a Char#b Actions) P)'],
  ['Content(P(Char#a Char#b) Actions)', 'Actions', 'before', 'a', 'Content(P(Char#a Char#b Actions))'],
  ['Content(P) Document Content(Line)', 'Line', 'before', 'Document', 'Content(P Line) Document Content'],
  ['Content(P Line) Document', 'Line', 'after', 'Document', 'Content(P) Document Content(Line)'],
  ['Form(Label) Document Content(P Line)', 'P', 'after', 'Form', 'Form(Label) Document Content(Line P)'],
  ['Content(Actions(Insert Copy#a) Copy#b)', 'b', 'inside', 'Actions', undefined],
  ['Content(Actions(Insert Copy Data))', 'Copy', 'after', 'Data', 'Content(Actions(Insert Copy Data))'],
  ['Document(Unknown) Document(Media)', 'Media', 'after', 'Unknown', 'Document(Media Unknown) Document'],
  ['Content(HorizontalRule P Unknown)', 'Unknown', 'inside', 'HorizontalRule', 'Content(HorizontalRule Unknown P)'],
  ['Form(Label) Content(Line)', 'Line', 'after', 'Label', 'Form(Label) Content(Line)'],
])('in %s, drops %s %s %s', (before, name, side, anchor, after) => {
  const root = packetOf(before);
  const { node } = locate(root, name);
  const spot = spotNear(locate(root, anchor), side, node, new Set([keyOf(node)]));
  expect(resultsOf(spot && moveElements(root, [node], spot, 'office'))).toBe(after);
});

// prettier-ignore
it.each([
  ['Content(P#a P#b)', 'P#x Line Image', 'a', 'Content(P#a P#x Line Image P#b)'],
  ['Content(Heading(P) Line)', 'HorizontalRule', 'P', 'Content(Heading(P) HorizontalRule Line)'],
  ['Content(P)', 'Char', 'Content', 'Content(P P(Char))'],
  ['', 'P Line Document Edit Edit', 'Results', 'Form(Edit#Edit Edit#Edit2) Content(P Line) Document'],
  ['Form(Edit#a)', 'Form(Edit#a Label)', 'Edit', 'Form(Edit#a Edit#a2 Label)'],
  ['', 'Form(Label) Form(Edit#a)', 'Results', 'Form(Label Edit#a)'],
  ['Form(Label)', 'Form', 'Label', undefined],
  ['Form(Listbox#l(Option#a))', 'Option#a* Option#b* Option', 'a', 'Form(Listbox#l(Option#a Option#a2* Option#b Option))'],
  ['Form(Edit#a Edit#a Listbox(Option#b* Option#b*))', 'Label', 'Form', 'Form(Edit#a Edit#a Listbox(Option#b* Option#b*) Label)'],
  ['Content(Actions)', 'Data Insert', 'Actions', 'Content(Actions(Insert Data))'],
  ['Content(Actions)', 'Copy Copy', 'Actions', undefined],
  ['Document(Properties)', 'Properties', 'Results', undefined],
  ['Content(P)', '', 'P', 'Content(P)'],
])('into %s, pastes %s by %s', (before, pasted, anchor, after) => {
  const root = packetOf(before);
  expect(resultsOf(addElements(root, elements(pasted), locate(root, anchor), 'office'))).toBe(after);
});

// prettier-ignore
it.each([
  ['Content(P Heading(Line))', 'P Line', 'Content(P P Heading(Line Line))'],
  ['Content(P Image Line HorizontalRule)', 'P Line', 'Content(P Image Line P Line HorizontalRule)'],
  ['Form(Listbox#l(Option#a*))', 'l', 'Form(Listbox#l(Option#a*) Listbox#l2(Option#a*))'],
  ['Content(Actions(Copy))', 'Copy', undefined],
])('in %s, duplicates %s', (before, names, after) => {
  const root = packetOf(before);
  expect(resultsOf(duplicateElements(root, all(root, names), 'office'))).toBe(after);
});

describe('what an edit leaves', () => {
  it('selects the copies, and keeps the originals identical', () => {
    const root = packetOf('Content(P Heading(Line))');
    const { packet, keys } = duplicateElements(root, all(root, 'P Line'), 'office');
    expect(keys).toEqual(
      [locate(packet, 'P', 1), locate(packet, 'Line', 1)].map(({ node }) => keyOf(node)),
    );
    expect(locate(packet, 'P').node).toBe(locate(root, 'P').node);
  });

  it('keeps an id that is a field', () => {
    const root = packetOf('');
    const edit = { type: 'Edit', id: [{ column: 'id' }] };
    expect(locate(addElements(root, [edit], rootOf(root), 'office').packet, 'Edit').node).toBe(
      edit,
    );
  });

  it('keeps the words around a moved or removed element', () => {
    const [bold, menu] = elements('Char Actions');
    const root = { type: 'P', children: ['a ', bold, ' b ', { type: 'Char', text: 'c' }, menu] };
    const spot = spotNear(locate(root, 'c'), 'after', bold);
    expect(moveElements(root, [bold], spot, 'office').packet.children).toEqual([
      'a  b ',
      { type: 'Char', text: 'c' },
      bold,
      menu,
    ]);
    expect(removeElements(root, [bold, menu].map(keyOf)).children).toEqual([
      'a  b ',
      { type: 'Char', text: 'c' },
    ]);
  });

  it('gives a date only to a Document for SharePoint', () => {
    const starters = [
      starterOf('Document', 'sharepoint'),
      starterOf('Document', 'office'),
      starterOf('Properties', 'sharepoint'),
    ];
    expect(starters.map(({ date }) => date)).toEqual([
      '2024-01-15T09:00:00Z',
      undefined,
      undefined,
    ]);
  });
});
