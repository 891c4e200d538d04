import { describe, expect, it } from 'vitest';
import { writerSource } from '../../src/codegen/writer.ts';
import { changeLine, compareDesigns } from '../../src/design/compare/compareDesigns.ts';
import { readPasted } from '../../src/design/files/clipboard.ts';
import { elementsToJson } from '../../src/design/files/designJson.ts';
import { mapTree, withFields } from '../../src/protocol/packet/tree.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { DEFINITIONS } from '../../src/protocol/vocabulary/index.ts';
import { summaryOf } from '../../src/design/text/summary.ts';
import {
  editableRuns,
  joinParagraphs,
  writeParagraphs,
} from '../../src/workspace/actions/paragraphs.ts';
import { XmlDrafts } from '../../src/workspace/open/xmlDraft.svelte.ts';
import { tabWith } from '../support/browser.ts';
import { compileAndImport } from '../support/compile.ts';
import { example, EXAMPLES, reopened, xmlOf } from '../support/designs.ts';
import { designWith, inContent, screenOf } from '../support/templates.ts';

const RISKY = 'a */ b\r\n@ts-expect-error\u2028throw 1;\n\n/// <reference path="x" />\u202E\\';

function withNotes(design, noteFor, screenNote?: string) {
  const screens = design.screens.map((screen) => ({
    ...screen,
    ...(screenNote && { note: screenNote }),
    packet: mapTree(screen.packet, (node) => withFields(node, { note: noteFor(node) })),
  }));
  return { ...design, screens };
}

/** `notes` is by the type and the words of an element, such as "P a". */
function noted(blocks: string, notes: Record<string, string>, screenNote?: string) {
  const design = designWith([screenOf('One', inContent(blocks))]);
  return withNotes(design, (node) => notes[`${node.type} ${summaryOf(node)}`], screenNote);
}

const notesIn = ({ screen }) =>
  findAll(screen.packet, ({ note }) => note).map(({ node }) => `${summaryOf(node)}: ${node.note}`);
const paragraphs = ({ screen }) => findAll(screen.packet, ({ type }) => type === 'P');

it('no field of the vocabulary takes the key of notes', () => {
  const names = DEFINITIONS.flatMap(({ fields }) => fields.map(({ name }) => name));
  expect(names).not.toContain('note');
});

it('notes are kept in files and on the clipboard', () => {
  const design = withNotes(example('elements'), () => RISKY, RISKY);
  expect(reopened(design)).toEqual(design);
  const elements = [{ type: 'P', note: RISKY, children: ['a'] }] as const;
  expect(readPasted(elementsToJson(elements))).toMatchObject({ elements });
});

describe('in writers', () => {
  it('a note is a comment above its element, line by line', () => {
    const design = noted('<P>a</P>', { 'P a': RISKY }, '@ts-nocheck');
    const source = writerSource(design, design.screens[0]);
    expect(source).toMatch(/^\/\/ Note: @ts-nocheck\n\nimport /);
    expect(source).toContain(`
  // Note: a */ b
  // Note: @ts-expect-error
  // Note: throw 1;
  // Note: /// <reference path="x" />\\u202E\\
  content.ele('P').txt('a');`);
  });

  it('every note is there, and none changes the XML', async () => {
    const cases = EXAMPLES.flatMap((name) => {
      const plain = example(name);
      let count = 0;
      const design = withNotes(plain, () => `#${count++}#\n${RISKY}`, RISKY);
      return design.screens.map((screen, index) => {
        const source = writerSource(design, screen);
        const missing = findAll(screen.packet, ({ note }) => !source.includes(note.split('\n')[0]));
        expect(missing.map(({ node }) => node.type)).toEqual([]);
        expect(xmlOf(design, index)).toBe(xmlOf(plain, index));
        return { source, xml: xmlOf(plain, index) };
      });
    });
    const writers = await compileAndImport(cases.map(({ source }) => source));
    expect(writers.map((writer) => writer.default(writer.sample))).toEqual(
      cases.map(({ xml }) => xml),
    );
  });
});

describe('typed XML', () => {
  const heading = (inside = '') => `<Heading><Text>h</Text>${inside}</Heading>`;

  // prettier-ignore
  it.each([
    ['changes the text', `<P>ax</P><P>b</P>${heading()}`, ['ax: 1', 'b: 2']],
    ['adds an element', `<P>new</P><P>a</P><P>b</P>${heading()}`, ['a: 1', 'b: 2']],
    ['swaps elements', `<P>b</P><P>a</P>${heading()}`, ['b: 2', 'a: 1']],
    ['changes and adds', `<HorizontalRule/><P>ax</P><P>b</P>${heading()}`, ['ax: 1', 'b: 2']],
    ['moves to another parent', `<P>b</P>${heading('<P>a</P>')}`, ['b: 2', 'a: 1']],
    ['removes an element', `<P>b</P>${heading()}`, ['b: 2']],
  ])('keeps notes when it %s', async (_, blocks, expected) => {
    const { browser, current } = await tabWith(noted(`<P>a</P><P>b</P>${heading()}`, { 'P a': '1', 'P b': '2' }));
    current.feature(XmlDrafts).for(current.screen).type(inContent(blocks), current.screen.packet, 1);
    await browser.wait(300);
    expect([current.undoLabel, notesIn(current)]).toEqual(['Edit XML', expected]);
  });
});

describe('paragraphs', () => {
  it('that are joined keep both notes', async () => {
    const { current } = await tabWith(noted('<P>a</P><P>b</P>', { 'P a': '1', 'P b': '2' }));
    joinParagraphs(current, paragraphs(current)[1], -1);
    expect(notesIn(current)).toEqual(['ab: 1\n\n2']);
  });

  it('that are split keep their notes on the first half', async () => {
    const design = noted('<P><Char bold="true">ab</Char></P>', { 'P ab': '1', 'Char ab': '2' });
    const { current } = await tabWith(design);
    const [at] = paragraphs(current);
    const [run] = editableRuns(current, at.node);
    const lines = ['a', 'b'].map((text) => [{ ...run, text }]);
    writeParagraphs(current, at, lines, { caretIn: 1, isTyping: false });
    expect(notesIn(current)).toEqual(['a: 1', 'a: 2']);
  });
});

describe('a comparison', () => {
  const blocks = '<P>a <Char bold="true">b</Char></P>';

  // prettier-ignore
  it.each([
    [noted(blocks, {}), noted(blocks, { 'P a b': 'x' }), "Paragraph 'a b' got the note 'x'"],
    [noted(blocks, { 'P a b': 'x' }), noted(blocks, { 'P a b': 'y' }), "Paragraph 'a b' note 'x' became 'y'"],
    [noted(blocks, { 'Char b': 'x' }), noted(blocks, {}), "Paragraph 'a b' at 'b' lost the note 'x'"],
    [noted(blocks, {}), noted(blocks, {}, 'x'), "The screen got the note 'x'"],
    [noted(blocks, {}, 'x'), noted(blocks, {}), "The screen lost the note 'x'"],
  ])('has words for a note, and takes it over: %#', (before, after, words) => {
    const { changes } = compareDesigns(before, after);
    expect(changes.map(changeLine)).toEqual([`One: ${words}`]);
    expect(compareDesigns(changes[0].apply(before), after).changes).toEqual([]);
  });
});
