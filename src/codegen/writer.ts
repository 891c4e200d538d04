import { fallbackDomain, sampleInput, templateOf } from '../design/answer/answer.ts';
import type { ScreenInput } from '../design/answer/screenData.ts';
import { tableOf, type Design, type Screen } from '../design/model/design.ts';
import { cell } from '../design/select/selectRows.ts';
import type { PacketNode } from '../protocol/packet/node.ts';
import { updateFirst, withFields } from '../protocol/packet/tree.ts';
import { layOut } from '../protocol/write/layout.ts';
import { FORBIDDEN_CHARACTERS } from '../protocol/xml/escape.ts';
import { Expressions, type InputPart } from './expressions.ts';
import { dataLiteral, propertyKey, stringLiteral } from './source.ts';
import { ECHOED_DOMAIN, ECHOED_QUERY_ID, Statements } from './statements.ts';

const INPUT_PARTS: Record<InputPart, { declaration: string; help: string }> = {
  domain: { declaration: 'domain?: string', help: 'The domain attribute of the query, to echo.' },
  queryId: { declaration: 'queryId?: string', help: 'The QueryId of the query, to echo.' },
  search: { declaration: 'search: string', help: 'The search text.' },
  rest: { declaration: 'rest: string', help: "The search text after the screen's prefix." },
  form: { declaration: 'form: Readonly<Record<string, string>>', help: 'Values by control id.' },
  rows: { declaration: 'rows: readonly Row[]', help: 'The rows of this page, in order.' },
  startAt: { declaration: 'startAt: number', help: 'The number of the first row, from 1.' },
  total: { declaration: 'total: number', help: 'How many rows there are on all pages.' },
};

const XML_TEXT = `/**
 * xmlbuilder2 leaves anything shaped like an entity unescaped, and writes characters that XML
 * forbids as they are. Pass all text that comes from outside through this.
 */
function xmlText(text: string): string {
  return text
    .replace(${String(FORBIDDEN_CHARACTERS)}, '')
    .replace(/&/g, '&amp;')
    .replace(/\\n/g, '&#10;');
}`;

const FORM_VALUE = `function formValue(input: Input, id: string): string {
  const value: unknown = input.form[id];
  return typeof value === 'string' ? value : '';
}`;

export interface WriterOptions {
  /** A Content, Form or Document of the screen's template, to write alone. */
  result?: PacketNode;
  /** Leave out `sample`, which a service has no use for. */
  withoutSample?: boolean;
  /** Shortens `sample`, for showing on screen. */
  maxRows?: number;
}

/** A TypeScript module that writes the screen's XML, and needs only xmlbuilder2. */
export function writerSource(design: Design, screen: Screen, options: WriterOptions = {}): string {
  const { result } = options;
  const expressions = new Expressions(tableOf(design, screen)?.columns ?? []);
  const statements = new Statements(expressions);
  if (result) {
    statements.append(layOut(result), 'parent');
  } else {
    expressions.parts.add('domain').add('queryId');
    statements.append(layOut(echoing(design, screen)), 'xml');
  }

  const body = statements.lines.join('\n');
  const parts = (Object.keys(INPUT_PARTS) as InputPart[]).filter((part) =>
    expressions.parts.has(part),
  );
  const hasInput = parts.length > 0;
  const input = sampleInput(design, screen);
  const sample = sampleOf(
    { ...input, rows: input.rows.slice(0, options.maxRows) },
    parts,
    expressions,
  );
  const constants = [...statements.constants].map(([name, value]) => {
    return `const ${name} = ${stringLiteral(value)};`;
  });
  const sections = [
    `import ${result ? 'type ' : ''}{ create } from 'xmlbuilder2';`,
    constants.join('\n'),
    result && 'type XmlBuilder = ReturnType<typeof create>;',
    parts.includes('rows') && rowType([...expressions.columns]),
    hasInput && inputType(parts),
    result ? appendFunction(result.type, hasInput, body) : writeFunction(body),
    hasInput && !options.withoutSample && sampleConstant(sample),
    parts.includes('form') && FORM_VALUE,
    expressions.needsXmlText && XML_TEXT,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

function echoing(design: Design, screen: Screen): PacketNode {
  const isAlwaysWritten = fallbackDomain(design, screen) !== undefined;
  const domain = isAlwaysWritten ? [...ECHOED_DOMAIN] : ECHOED_DOMAIN;
  return updateFirst(templateOf(screen), ['Response'], (response) => {
    return withFields(response, { domain, queryId: ECHOED_QUERY_ID });
  });
}

function rowType(columns: string[]): string {
  if (columns.length === 0) return 'export type Row = object;';
  const members = columns.map((column) => `  ${propertyKey(column)}: string;\n`);
  return `export interface Row {\n${members.join('')}}`;
}

function inputType(parts: InputPart[]): string {
  const members = parts.map((part) => {
    return `  /** ${INPUT_PARTS[part].help} */\n  ${INPUT_PARTS[part].declaration};\n`;
  });
  return `export interface Input {\n${members.join('')}}`;
}

function writeFunction(body: string): string {
  return `/** Returns the ResponsePacket as XML. */
export default function write(input: Input): string {
  const xml = create({ version: '1.0', encoding: 'utf-8' });
${body}

  return xml.end();
}`;
}

function appendFunction(type: string, hasInput: boolean, body: string): string {
  const parameters = hasInput ? 'parent: XmlBuilder, input: Input' : 'parent: XmlBuilder';
  return `/** Appends the ${type} to a Results element. */
export default function append${type}(${parameters}): void {
${body}
}`;
}

function sampleConstant(sample: object): string {
  const declaration = 'export const sample: Input = ';
  const literal = dataLiteral(sample, '', declaration.length);
  return `/** The input that the preview used. */\n${declaration}${literal};`;
}

/** Only what the writer reads. */
function sampleOf(input: ScreenInput, parts: InputPart[], used: Expressions): object {
  const pick = (source: ScreenInput['form'], names: Set<string>): object => {
    return Object.fromEntries([...names].map((name) => [name, cell(source, name)]));
  };
  const narrowed = {
    ...input,
    form: pick(input.form, used.controls),
    rows: parts.includes('rows') ? input.rows.map((row) => pick(row, used.columns)) : [],
  };
  return Object.fromEntries(parts.map((part) => [part, narrowed[part]]));
}
