import type { Design, Screen } from '../design/model/design.ts';
import type { PacketNode } from '../protocol/packet/node.ts';
import { Expressions } from './expressions.ts';
import { HELPERS, type Helper } from './helpers.ts';
import { inputMembers, inputTypes } from './inputTypes.ts';
import { sampleOf } from './sample.ts';
import { dataLiteral, stringLiteral } from './source.ts';
import { Statements } from './statements.ts';
import { planTemplate } from './template.ts';

export interface WriterOptions {
  /** A Content, Form or Document of the screen's template, to write alone. */
  result?: PacketNode;
  /** Leave out `sample`, which a service has no use for. */
  withoutSample?: boolean;
  /** Shortens `sample`, for showing on screen. */
  maxRows?: number;
}

/**
 * A TypeScript module that writes the screen's XML, and needs only xmlbuilder2.
 * Without `maxRows`, a sample past the limits throws TooLarge.
 */
export function writerSource(design: Design, screen: Screen, options: WriterOptions = {}): string {
  const { result, maxRows } = options;
  const template = planTemplate(design, screen, result);
  const expressions = new Expressions(template.plan);
  if (!result) expressions.parts.add('domain').add('queryId');
  const statements = new Statements(template, expressions, result ? 'parent' : 'xml');

  const body = statements.lines.join('\n');
  const members = inputMembers(template.plan, expressions.parts);
  const hasInput = members.length > 0;
  const hasSample = hasInput && !options.withoutSample;
  const { controls } = expressions;
  const constants = [...statements.constants].map(([name, value]) => {
    return `const ${name} = ${stringLiteral(value)};`;
  });
  const helpers = Object.entries(HELPERS).filter(([name]) =>
    expressions.helpers.has(name as Helper),
  );
  const sections = [
    `import ${result ? 'type ' : ''}{ create } from 'xmlbuilder2';`,
    constants.join('\n'),
    result && 'type XmlBuilder = ReturnType<typeof create>;',
    ...(hasInput ? inputTypes(template.plan, members) : []),
    result ? appendFunction(result.type, hasInput, body) : writeFunction(body),
    hasSample && sampleConstant(sampleOf(design, screen, { members, controls, maxRows })),
    ...helpers.map(([, source]) => source),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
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
