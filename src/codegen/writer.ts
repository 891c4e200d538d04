import type { Design, Screen } from '../design/model/design.ts';
import type { PacketNode } from '../protocol/packet/node.ts';
import { Expressions } from './expressions.ts';
import { inputMembers, inputTypes } from './inputTypes.ts';
import {
  constantsOf,
  fitsServiceBuilder,
  helpersOf,
  moduleOf,
  SERVICE_BUILDER,
} from './moduleSections.ts';
import { PartModules } from './partModules.ts';
import { sampleOf } from './sample.ts';
import { dataLiteral, noteComments } from './source.ts';
import { Statements } from './statements.ts';
import { planTemplate } from './template.ts';

const BUILDER_TYPE = 'type XmlBuilder = ReturnType<typeof create>;';

export interface WriterOptions {
  /** A Content, Form or Document of the screen's template, to write alone. */
  result?: PacketNode;
  /** Leave out `sample`, which a service has no use for. */
  withoutSample?: boolean;
  /** Shortens `sample`, for showing on screen. */
  maxRows?: number;
  /** For a service, whose writers import shared parts and helpers instead of holding them. */
  partModules?: PartModules;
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
  const { plan, names } = template;
  const calls = options.partModules?.callsFrom({ plan, names, expressions }, '../parts');
  const statements = new Statements(plan, names, expressions, calls?.callPart);
  statements.writeTemplate(template, result ? 'parent' : 'xml');

  const body = statements.lines.join('\n');
  const members = inputMembers(template.plan, expressions.parts);
  const hasInput = members.length > 0;
  const hasSample = hasInput && !options.withoutSample;
  const { controls } = expressions;
  const isInService = !!options.partModules;
  const helpers = helpersOf(expressions, isInService);
  const builder =
    isInService && fitsServiceBuilder(template.root) ? SERVICE_BUILDER : 'xmlbuilder2';
  const library = `import ${result ? 'type ' : ''}{ create } from '${builder}';`;
  return moduleOf([
    noteComments(screen.note).join('\n'),
    [library, ...helpers.imports, ...(calls?.imports ?? [])].join('\n'),
    constantsOf(statements),
    result && BUILDER_TYPE,
    ...(hasInput ? inputTypes(template.plan, members) : []),
    result ? appendFunction(result.type, hasInput, body) : writeFunction(body),
    hasSample && sampleConstant(sampleOf(design, screen, { members, controls, maxRows })),
    ...helpers.functions,
  ]);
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
