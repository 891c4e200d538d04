import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { definitionAt } from '../../protocol/packet/places.ts';
import { mapTree } from '../../protocol/packet/tree.ts';
import { walk } from '../../protocol/packet/walk.ts';
import type { Design } from '../model/design.ts';
import { mapText, searchedFields } from './texts.ts';

export interface Search {
  text: string;
  matchesCase?: boolean;
  inAddresses?: boolean;
}

interface Stretch {
  from: number;
  to: number;
}

export interface Match extends Stretch {
  screenIndex: number;
  key: number;
  field: string;
  /** The whole text that `from` and `to` count in, with its fields written out. */
  text: string;
  spansStyles: boolean;
}

const GUID = /\{?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}?/gi;

/** By screen, in reading order. No match touches a field or a GUID. */
export function findText(design: Design, search: Search): Match[] {
  if (search.text === '') return [];
  const escaped = search.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = new RegExp(escaped, search.matchesCase ? 'gu' : 'giu');
  const matches: Match[] = [];
  design.screens.forEach(({ packet }, screenIndex) => {
    walk(packet, (node, _, ancestors) => {
      if (node.type === 'Unknown') return false;
      const parent = ancestors.at(-1)?.type;
      if (node.type === 'Char' && (parent === 'P' || parent === 'Char')) return true;
      const definition = definitionAt({ node, ancestors });
      for (const field of searchedFields(node, definition, !!search.inAddresses)) {
        for (const found of matchesIn(node, field, pattern))
          matches.push({ screenIndex, key: keyOf(node), field, ...found });
      }
      return true;
    });
  });
  return matches;
}

function matchesIn(
  node: PacketNode,
  field: string,
  pattern: RegExp,
): Pick<Match, 'from' | 'to' | 'text' | 'spansStyles'>[] {
  let text = '';
  const seams: number[] = [];
  const guarded: Stretch[] = [];
  mapText(node, field, {
    piece(piece) {
      seams.push(text.length);
      text += piece;
      return piece;
    },
    barrier(shown) {
      guarded.push({ from: text.length, to: text.length + shown.length });
      text += shown;
    },
  });
  for (const { index, 0: guid } of text.matchAll(GUID))
    guarded.push({ from: index, to: index + guid.length });

  const found = [];
  pattern.lastIndex = 0;
  for (let hit = pattern.exec(text); hit; hit = pattern.exec(text)) {
    const [from, to] = [hit.index, hit.index + hit[0].length];
    const guard = guarded.find((stretch) => from < stretch.to && to > stretch.from);
    const spansStyles = seams.some((seam) => seam > from && seam < to);
    if (guard) pattern.lastIndex = guard.to;
    else found.push({ from, to, text, spansStyles });
  }
  return found;
}

/** Where a match spans styles, the replacement takes the style of its first letter. */
export function replaceText(
  design: Design,
  matches: readonly Match[],
  replacement: string,
): Design {
  const screens = design.screens.map((screen, index) => {
    const byKey = new Map<number, Match[]>();
    for (const match of matches.filter(({ screenIndex }) => screenIndex === index))
      byKey.set(match.key, [...(byKey.get(match.key) ?? []), match]);
    if (byKey.size === 0) return screen;
    const packet = mapTree(screen.packet, (node) => {
      return replacedIn(node, byKey.get(keyOf(node)) ?? [], replacement);
    });
    return packet === screen.packet ? screen : { ...screen, packet };
  });
  const isSame = screens.every((screen, index) => screen === design.screens[index]);
  return isSame ? design : { ...design, screens };
}

function replacedIn(node: PacketNode, matches: readonly Match[], replacement: string): PacketNode {
  let result = node;
  for (const field of new Set(matches.map((match) => match.field))) {
    const stretches = matches.filter((match) => match.field === field);
    let offset = 0;
    result = mapText(result, field, {
      piece(piece) {
        const start = offset;
        offset += piece.length;
        return replacedPiece(piece, start, stretches, replacement);
      },
      barrier: (shown) => void (offset += shown.length),
    });
  }
  return result;
}

/** `start` is where the piece stands in its text. */
function replacedPiece(
  piece: string,
  start: number,
  stretches: readonly Stretch[],
  replacement: string,
): string {
  let result = '';
  let kept = 0;
  for (const { from, to } of stretches) {
    if (to <= start || from >= start + piece.length) continue;
    if (from >= start) result += piece.slice(kept, from - start) + replacement;
    kept = to - start;
  }
  return result + piece.slice(kept);
}
