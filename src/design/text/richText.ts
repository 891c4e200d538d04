import { succeed } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  isNode,
  isOn,
  isTemplate,
  valueOf,
  type Child,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';
import type { TemplateText } from './templateText.ts';

export const STYLE_FIELDS = definitionOf('Char').fields.filter(({ kind }) => kind === 'boolean');

/** A stretch of a paragraph as it is typed. `origin` is the Char that it came from. */
export interface TextRun {
  text: string;
  styles: readonly string[];
  origin?: PacketNode;
}

/** Anything in a paragraph that is not text stays as it is. */
export type Run = TextRun | { kept: PacketNode };

export function runsOf(paragraph: PacketNode, syntax: TemplateText): Run[] {
  const runs: Run[] = [];
  for (const child of childrenOf(paragraph)) {
    const last = runs.at(-1);
    if (!isNode(child)) {
      const text = syntax.print([child]);
      if (last && 'text' in last && !last.origin) last.text += text;
      else runs.push({ text, styles: [] });
    } else if (child.type === 'Char' && !child.children) {
      const styles = STYLE_FIELDS.map(({ name }) => name).filter((name) => isOn(child, name));
      runs.push({ text: syntax.print(valueOf(child, 'text')), styles, origin: child });
    } else {
      runs.push({ kept: child });
    }
  }
  return runs;
}

export function withRuns(paragraph: PacketNode, runs: Run[], syntax: TemplateText): PacketNode {
  const continued = new Set<PacketNode>();
  const children = runs.flatMap((run): readonly Child[] => {
    if ('kept' in run) return [run.kept];
    if (run.text === '') return [];
    const text = syntax.parse(run.text);
    const char = styled(run);
    const hadStyles = STYLE_FIELDS.some(({ name }) => run.origin && isOn(run.origin, name));
    const isBare = Object.keys(char).every((key) => key === 'type' || key === 'text');
    if (isBare && (!run.origin || hadStyles)) return isTemplate(text) ? text : [text];

    // When a Char is split, only its first part is still the same element.
    const next = { ...char, text };
    if (!run.origin || continued.has(run.origin)) return [next];
    continued.add(run.origin);
    return [succeed(run.origin, next)];
  });
  return withChildren(paragraph, children);
}

function styled({ styles, origin = { type: 'Char' } }: TextRun): PacketNode {
  const changed = STYLE_FIELDS.filter(({ name }) => styles.includes(name) !== isOn(origin, name));
  const changes = changed.map(({ name }) => [name, styles.includes(name) || undefined]);
  return withFields(origin, Object.fromEntries(changes));
}

export function plainTextOf(runs: Run[]): string {
  return runs.map((run) => ('text' in run ? run.text : '')).join('');
}

/** Applies an edit made in a plain text box, keeping the styles of the text around it. */
export function withPlainText(runs: Run[], text: string): Run[] {
  const { from, to, insert } = difference(plainTextOf(runs), text);
  let start = 0;
  let isInserted = false;
  const edited = runs.map((run) => {
    if ('kept' in run) return run;
    const end = start + run.text.length;
    const takesInsert = !isInserted && (from < end || (from === end && from === to));
    const before = run.text.slice(0, Math.max(from - start, 0));
    const after = run.text.slice(Math.max(to - start, 0));
    isInserted ||= takesInsert;
    start = end;
    return { ...run, text: before + (takesInsert ? insert : '') + after };
  });
  return isInserted ? edited : [{ text: insert, styles: [] }, ...edited];
}

/** The one stretch of `before` to replace in order to get `after`. */
export function difference(
  before: string,
  after: string,
): { from: number; to: number; insert: string } {
  const shortest = Math.min(before.length, after.length);
  let from = 0;
  while (from < shortest && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shortest - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}
