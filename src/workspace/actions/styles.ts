import { runsOf, withRuns, type StyleName } from '../../design/text/richText.ts';
import { isOn, isTemplate, type PacketNode } from '../../protocol/packet/node.ts';
import { updateAt, withFields } from '../../protocol/packet/tree.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { syntaxFor } from './fieldSyntax.ts';

/** The selected paragraphs and styled words, less those whose style comes from a field. */
export function stylable(current: OpenDesign, style: StyleName): Located[] {
  return current.selected.filter(({ node }) => {
    return ['P', 'Char'].includes(node.type) && !isTemplate(node[style]);
  });
}

/** As in a word processor: all the text gets the style, unless all of it has the style already. */
export function toggleStyle(current: OpenDesign, style: StyleName): void {
  const targets = stylable(current, style);
  const isWanted = !targets.every((at) => hasStyle(current, at, style));
  let { packet } = current.screen;
  for (const at of targets)
    packet = updateAt(packet, at.path, () => withStyle(current, at, style, isWanted));
  current.editPacket(`Set ${style}`, packet);
}

function inherits({ ancestors }: Located, style: StyleName): boolean {
  return ancestors.reduce((inherited, outer) => isOn(outer, style, inherited), false);
}

function hasStyle(current: OpenDesign, at: Located, style: StyleName): boolean {
  const { node } = at;
  if (node.type !== 'P' || !node.children) return isOn(node, style, inherits(at, style));
  const runs = runsOf(node, syntaxFor(current, node));
  return runs.every((run) => 'kept' in run || run.styles.includes(style));
}

function withStyle(
  current: OpenDesign,
  at: Located,
  style: StyleName,
  isWanted: boolean,
): PacketNode {
  const { node } = at;
  const styled = withFields(node, {
    [style]: isWanted === inherits(at, style) ? undefined : isWanted,
  });
  if (node.type !== 'P') return styled;
  // Words that set the style themselves now follow the paragraph.
  const syntax = syntaxFor(current, node);
  const runs = runsOf(node, syntax).map((run) => {
    if ('kept' in run) return run;
    const others = run.styles.filter((name) => name !== style);
    return { ...run, styles: isWanted ? [...others, style] : others };
  });
  return withRuns(styled, runs, syntax);
}
