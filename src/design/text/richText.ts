import {
  childrenOf,
  isNode,
  isOn,
  isReference,
  isTemplate,
  type Child,
  type NodeChanges,
  type PacketNode,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';
import { STYLE_FLAGS } from '../../protocol/vocabulary/content.ts';
import type { TemplateText } from './templateText.ts';

export const STYLE_NAMES = STYLE_FLAGS.map(({ name }) => name);
export type StyleName = (typeof STYLE_NAMES)[number];

/** A stretch of a paragraph as it is typed. */
export interface TextRun {
  text: string;
  /** All that apply to it, also those of the paragraph and of `within`. */
  styles: readonly string[];
  /** The Char that held just this text, if any. */
  origin?: PacketNode;
  /** The Char elements around it that hold other things too, outermost first. */
  within?: readonly PacketNode[];
}

/** Anything in a paragraph that is not text stays as it is. */
export type Run = TextRun | { kept: PacketNode; within?: readonly PacketNode[] };

/** The styles inside an element: its own flags override those around it. */
function stylesIn(node: PacketNode, around: readonly string[]): string[] {
  return STYLE_NAMES.filter((name) => isOn(node, name, around.includes(name)));
}

export function runsOf(paragraph: PacketNode, syntax: TemplateText): Run[] {
  const runs: Run[] = [];
  const collect = (parent: PacketNode, within: PacketNode[], styles: string[]): void => {
    let plain: TextRun | undefined;
    for (const child of [...partsOf(parent.text), ...childrenOf(parent)]) {
      if (!isNode(child)) {
        if (!plain) runs.push((plain = { text: '', styles, within }));
        plain.text += syntax.print([child]);
        continue;
      }
      plain = undefined;
      const inner = stylesIn(child, styles);
      if (child.type !== 'Char') runs.push({ kept: child, within });
      else if (child.children) collect(child, [...within, child], inner);
      else runs.push({ text: syntax.print(child.text), styles: inner, origin: child, within });
    }
  };
  collect(paragraph, [], stylesIn(paragraph, []));
  return runs;
}

function partsOf(value: Value | undefined): Template {
  if (value === undefined) return [];
  return isTemplate(value) ? value : [String(value)];
}

export function withRuns(paragraph: PacketNode, runs: Run[], syntax: TemplateText): PacketNode {
  const continued = new Set<PacketNode>();
  // When a Char is split, only its first part is still the same element.
  const partOf = (origin: PacketNode, changed: PacketNode): PacketNode => {
    if (continued.has(origin)) return withFields({ ...changed }, { note: undefined });
    continued.add(origin);
    return changed;
  };

  const textChildren = (run: TextRun, around: readonly string[]): readonly Child[] => {
    if (run.text === '') return [];
    const text = syntax.parse(run.text);
    const char = withStyles(run.origin ?? { type: 'Char' }, run.styles, around);
    const isBare = Object.keys(char).every((key) => key === 'type' || key === 'text');
    const lostItsStyles = STYLE_NAMES.some((name) => run.origin?.[name] !== undefined);
    if (isBare && (!run.origin || lostItsStyles)) return partsOf(text);
    const next = withFields(char, { text });
    return [run.origin ? partOf(run.origin, next) : next];
  };

  const build = (members: Run[], depth: number, around: readonly string[]): Child[] => {
    return groupByContainer(members, depth).flatMap(({ container, group }) => {
      if (!container) {
        return group.flatMap((run) => ('kept' in run ? [run.kept] : textChildren(run, around)));
      }
      const inside = build(group, depth + 1, stylesIn(container, around));
      return inside.length > 0 ? [partOf(container, withContent(container, inside))] : [];
    });
  };
  return withChildren(paragraph, build(runs, 0, stylesIn(paragraph, [])));
}

/** Neighbouring runs that stand in the same Char at `depth`, or in none. */
function groupByContainer(runs: Run[], depth: number): { container?: PacketNode; group: Run[] }[] {
  const groups: { container?: PacketNode; group: Run[] }[] = [];
  for (const run of runs) {
    const container = run.within?.[depth];
    const last = groups.at(-1);
    if (last && last.container === container) last.group.push(run);
    else groups.push({ container, group: [run] });
  }
  return groups;
}

/** A Char that holds only text keeps it in its field, as reading the XML back would. */
function withContent(char: PacketNode, content: Child[]): PacketNode {
  const parts = content.filter((child) => typeof child === 'string' || isReference(child));
  if (parts.length < content.length)
    return withChildren(withFields(char, { text: undefined }), content);
  return withFields(char, {
    text: parts.some(isReference) ? parts : parts.join(''),
    children: undefined,
  });
}

/** Writes only the flags that must differ from what the Char has, or gets from around it. */
function withStyles(
  char: PacketNode,
  styles: readonly string[],
  around: readonly string[],
): PacketNode {
  const changes: NodeChanges = {};
  for (const name of STYLE_NAMES) {
    const [isWanted, isInherited] = [styles.includes(name), around.includes(name)];
    if (isWanted === isOn(char, name, isInherited)) continue;
    changes[name] = isWanted === isInherited ? undefined : isWanted;
  }
  return withFields(char, changes);
}

export function ownStylesOf(paragraph: PacketNode): string[] {
  return stylesIn(paragraph, []);
}
