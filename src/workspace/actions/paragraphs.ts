import { updatePacket } from '../../design/edits/screens.ts';
import { screenAt } from '../../design/model/design.ts';
import { isEqual } from '../../design/model/plainData.ts';
import { asContinuation, endsUse, startsUse } from '../../design/parts/marks.ts';
import { runsOf, withRuns, type Run } from '../../design/text/richText.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { isNode, type PacketNode } from '../../protocol/packet/node.ts';
import { joinedNotes } from '../../protocol/packet/notes.ts';
import { insertAt, mapTree, removeAt, updateAt, withFields } from '../../protocol/packet/tree.ts';
import { locateKey, type Located } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { syntaxFor } from './fieldSyntax.ts';

function isMenuOrButton(run: Run): boolean {
  return 'kept' in run && ['Actions', 'Insert', 'Copy'].includes(run.kept.type);
}

/** What of a paragraph is edited in place: all but its menus and buttons. */
export function editableRuns(current: OpenDesign, paragraph: PacketNode): Run[] {
  return runsOf(paragraph, syntaxFor(current, paragraph)).filter((run) => !isMenuOrButton(run));
}

/**
 * Replaces a paragraph's text with one or more lines, and selects the one that has the caret.
 * Further lines become paragraphs with the same styles, repeat and condition.
 */
export function writeParagraphs(
  current: OpenDesign,
  { node, path }: Located,
  [firstLine = [], ...laterLines]: Run[][],
  { caretIn, isTyping }: { caretIn: number; isTyping: boolean },
): void {
  const syntax = syntaxFor(current, node);
  const first = withRuns(
    node,
    [...firstLine, ...runsOf(node, syntax).filter(isMenuOrButton)],
    syntax,
  );
  // Fresh copies, so that a Char that was split does not share its key with its first half.
  const lines = [first, ...laterLines.map((runs) => withRuns(node, runs, syntax))];
  const later = withEachNoteOnce(lines)
    .slice(1)
    .map((line) => asContinuation(structuredClone(line)));

  let packet = updateAt(current.screen.packet, path, () => first);
  if (later.length > 0) packet = insertAt(packet, path.slice(0, -1), (path.at(-1) ?? 0) + 1, later);
  current.editPacket('Edit text', packet, {
    keys: [keyOf([first, ...later][caretIn] ?? first)],
    typingIn: isTyping ? `${keyOf(node)} children` : undefined,
  });
}

/** The note of a paragraph or of styled words that are split stays with their first part. */
function withEachNoteOnce(lines: readonly PacketNode[]): PacketNode[] {
  const seen = new Set<number>();
  return lines.map((line) => {
    return mapTree(line, (node) => {
      if (seen.has(keyOf(node))) return withFields(node, { note: undefined });
      seen.add(keyOf(node));
      return node;
    });
  });
}

/** Joins a paragraph and its neighbour on one side, and gives the first as it was. */
export function joinParagraphs(
  current: OpenDesign,
  { path, ancestors }: Located,
  side: -1 | 1,
): PacketNode | undefined {
  const index = (path.at(-1) ?? 0) + Math.min(side, 0);
  const siblings = ancestors.at(-1)?.children ?? [];
  const [first, second] = [siblings[index], siblings[index + 1]];
  if (!isNode(first) || !isNode(second) || first.type !== 'P' || second.type !== 'P')
    return undefined;
  if (second.children && (endsUse(first) || startsUse(second))) {
    current.notices.show({
      message: 'A shared part begins or ends here, so these paragraphs stay apart.',
    });
    return undefined;
  }
  if (second.children && !isEqual(settingsOf(first), settingsOf(second))) {
    const message =
      'These paragraphs differ in their repeat, condition, font or direction, so they stay apart.';
    current.notices.show({ message });
    return undefined;
  }

  // Through runs, so that the second paragraph's own styles stay on its words.
  const syntax = syntaxFor(current, { type: 'P', children: [first, second] });
  const runs = [...runsOf(first, syntax), ...runsOf(second, syntax)];
  const ordered = [...runs.filter((run) => !isMenuOrButton(run)), ...runs.filter(isMenuOrButton)];
  const without = removeAt(current.screen.packet, path.with(-1, index + 1));
  const joined = withFields(withRuns(first, ordered, syntax), {
    note: joinedNotes([first, second]),
  });
  const packet = updateAt(without, path.with(-1, index), () => joined);
  current.editPacket('Join paragraphs', packet, { keys: [keyOf(first)] });
  return first;
}

/** What one paragraph cannot hold for only a part of its words. */
function settingsOf({ repeat, showIf, font, rtl, attributes }: PacketNode): object {
  return { repeat, showIf, font, rtl, attributes };
}

/** Removes a paragraph that has nothing in it, and selects the element before it. */
export function removeIfEmpty(current: OpenDesign, { node, path, ancestors }: Located): void {
  if (node.type !== 'P' || node.children) return;
  const previous = ancestors.at(-1)?.children?.[(path.at(-1) ?? 0) - 1];
  current.editPacket('Delete', removeAt(current.screen.packet, path), {
    keys: isNode(previous) ? [keyOf(previous)] : [],
  });
}

/** On whichever screen it is, and without touching the selection. */
export function removeEmptyParagraph(current: OpenDesign, key: number): void {
  const { design } = current;
  const index = design.screens.findIndex(({ packet }) => locateKey(packet, key));
  const at = index < 0 ? undefined : locateKey(screenAt(design, index).packet, key);
  if (at?.node.type !== 'P' || at.node.children) return;
  current.edit(
    'Delete',
    updatePacket(design, index, (packet) => removeAt(packet, at.path)),
  );
}
