// What writers and the modules of shared parts have in common.
import type { Expressions } from './expressions.ts';
import { HELPERS, type Helper } from './helpers.ts';
import { stringLiteral } from './source.ts';
import type { Statements } from './statements.ts';

export const BUILDER_TYPE = 'type XmlBuilder = ReturnType<typeof create>;';

export function constantsOf({ constants }: Statements): string {
  const lines = [...constants].map(([name, value]) => `const ${name} = ${stringLiteral(value)};`);
  return lines.join('\n');
}

export function helpersOf({ helpers }: Expressions): string[] {
  const used = Object.entries(HELPERS).filter(([name]) => helpers.has(name as Helper));
  return used.map(([, source]) => source);
}

export function moduleOf(sections: readonly (string | false | undefined)[]): string {
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
