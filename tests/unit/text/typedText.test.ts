import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withPlainText } from '../../../src/design/text/plainText.ts';
import { runsOf, withRuns } from '../../../src/design/text/richText.ts';
import { TemplateText } from '../../../src/design/text/templateText.ts';
import { findFirst } from '../../../src/protocol/packet/walk.ts';
import { SEED } from '../../support/arbitraries.ts';
import { designOf, xmlOf } from '../../support/designs.ts';
import { content, packet, shapeOf } from '../../support/xml.ts';

describe('typed text', () => {
  const syntax = new TemplateText([{ column: 'name' }, { column: 'a (b)' }, { query: 'search' }]);

  it('has fields whether or not they are known yet', () => {
    expect(syntax.parse('{{name}} {{other}} {{!name}}{{a (b)}}')).toEqual([
      { column: 'name' },
      ' ',
      { column: 'other' },
      ' {{name}}',
      { column: 'a (b)' },
    ]);
  });

  it('shows any literal so that it reads back as that literal', () => {
    const text = fc
      .array(fc.constantFrom('{', '{{', '}}', '!', 'name', '@search', ' '))
      .map((parts) => parts.join(''));
    const property = fc.property(text, (literal) => {
      expect(syntax.parse(syntax.print(literal))).toBe(literal);
      expect(syntax.print(syntax.parse(literal))).toBe(literal);
    });
    fc.assert(property, { seed: SEED, numRuns: 500 });
  });

  it('keeps styles, odd attributes and actions around a plain edit', () => {
    const design = designOf(
      packet(content('<P>Say <Char bold="true" italic="false" x="1">hi</Char>.<Actions/></P>')),
    );
    const { node } = findFirst(design.screens[0].packet, ({ type }) => type === 'P');
    Object.assign(
      node,
      withRuns(node, withPlainText(runsOf(node, syntax), 'Say high.', []), syntax),
    );
    expect(shapeOf(xmlOf(design))).toContain(
      '<P>Say <Char bold="true" italic="false" x="1">high</Char>.<Actions/></P>',
    );
  });

  const NESTED =
    '<P bold="true">H<Char font="times" italic="true">a <Char light="true">b</Char> c</Char>!</P>';
  const restyled = (text, styles) => (runs) =>
    runs.map((run) => (run.text === text ? { ...run, styles } : run));
  it.each([
    [(runs) => runs, NESTED.replace('font="times" italic="true"', 'italic="true" font="times"')],
    [
      (runs) => withPlainText(runs, 'Ha bee c!', []),
      '<P bold="true">H<Char italic="true" font="times">a <Char light="true">bee</Char> c</Char>!</P>',
    ],
    [
      restyled('b', ['bold', 'italic']),
      '<P bold="true">H<Char italic="true" font="times">a b c</Char>!</P>',
    ],
    [
      restyled(' c', ['italic']),
      '<P bold="true">H<Char italic="true" font="times">a <Char light="true">b</Char><Char bold="false"> c</Char></Char>!</P>',
    ],
  ])('edits nested styles, and keeps their nesting (%#)', (edit, expected) => {
    const design = designOf(packet(content(NESTED)));
    const { node } = findFirst(design.screens[0].packet, ({ type }) => type === 'P');
    Object.assign(node, withRuns(node, edit(runsOf(node, syntax)), syntax));
    expect(shapeOf(xmlOf(design))).toBe(`<Content>${expected}</Content>`);
  });
});
