// What writers and the modules of shared parts have in common.
import * as namespaces from '../protocol/vocabulary/namespaces.ts';
import type { Layout } from '../protocol/write/layout.ts';
import type { Expressions } from './expressions.ts';
import { HELPERS, SHARED_HELPERS, type Helper } from './helpers.ts';
import { stringLiteral } from './source.ts';
import type { Statements } from './statements.ts';

export const SERVICE_BUILDER = '../lib/xmlBuilder.js';

const KNOWN_NAMESPACES = new Set<unknown>(Object.values(namespaces));

/** Whether a service's own builder can write this. It knows no prefixes or special namespaces. */
export function fitsServiceBuilder({ namespace, attributes, children }: Layout): boolean {
  if (!KNOWN_NAMESPACES.has(namespace)) return false;
  if (attributes.some(({ name }) => name.includes(':'))) return false;
  return children.every((child) => 'text' in child || fitsServiceBuilder(child));
}

export function constantsOf({ constants }: Statements): string {
  const lines = [...constants].map(([name, value]) => `const ${name} = ${stringLiteral(value)};`);
  return lines.join('\n');
}

/** The helpers that a module calls. In a service it imports them, and elsewhere it holds them. */
export function helpersOf(
  { helpers }: Expressions,
  isInService: boolean,
): { imports: string[]; functions: string[] } {
  const used = (Object.keys(HELPERS) as Helper[]).filter((name) => helpers.has(name));
  const imported = used.filter((name) => isInService && SHARED_HELPERS.includes(name));
  const statement = `import { ${imported.join(', ')} } from '../lib/writing.js';`;
  return {
    imports: imported.length > 0 ? [statement] : [],
    functions: used.filter((name) => !imported.includes(name)).map((name) => HELPERS[name]),
  };
}

export function moduleOf(sections: readonly (string | false | undefined)[]): string {
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
