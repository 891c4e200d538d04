import type { Node } from 'prosemirror-model';
import { runsOf, withRuns, type Run } from '../../../design/text/richText.ts';
import { keyOf } from '../../../protocol/packet/identity.ts';
import { isNode, valueOf, type Child, type PacketNode } from '../../../protocol/packet/node.ts';
import { insertAt, removeAt, updateAt } from '../../../protocol/packet/tree.ts';
import type { Located } from '../../../protocol/packet/walk.ts';
import { syntaxFor, typeInto } from '../../../workspace/actions/fields.ts';
import { editor } from '../../../workspace/open/openDesign.svelte.ts';
import { documentOf, plainSchema, richSchema, runsIn } from './schema.ts';

function isAction(child: Child): boolean {
  return isNode(child) && ['Actions', 'Insert', 'Copy'].includes(child.type);
}

function isActions(run: Run): boolean {
  return 'kept' in run && isAction(run.kept);
}

/** `children` names the running text of a paragraph. Its Actions stay out of the editor. */
export function readText(node: PacketNode, field: string): Node {
  const syntax = syntaxFor(node);
  if (field === 'children')
    return documentOf(
      richSchema,
      runsOf(node, syntax).filter((run) => !isActions(run)),
    );
  return documentOf(plainSchema, [{ text: syntax.print(valueOf(node, field)), styles: [] }]);
}

/** Joins a paragraph and its neighbour on one side, and gives the place of the seam in the text. */
export function joinParagraphs({ path, ancestors }: Located, side: -1 | 1): number | undefined {
  const index = (path.at(-1) ?? 0) + Math.min(side, 0);
  const siblings = ancestors.at(-1)?.children ?? [];
  const [first, second] = [siblings[index], siblings[index + 1]];
  if (!isNode(first) || !isNode(second) || first.type !== 'P' || second.type !== 'P')
    return undefined;
  // Through runs, so that the second paragraph's own styles stay on its words.
  const syntax = syntaxFor({ type: 'P', children: [first, second] });
  const runs = [...runsOf(first, syntax), ...runsOf(second, syntax)];
  const joined = withRuns(
    first,
    [...runs.filter((run) => !isActions(run)), ...runs.filter(isActions)],
    syntax,
  );
  const without = removeAt(editor.screen.packet, path.with(-1, index + 1));
  const packet = updateAt(without, path.with(-1, index), () => joined);
  editor.editPacket('Join paragraphs', packet, { keys: [keyOf(joined)] });
  return readText(first, 'children').content.size - 2;
}

/** Writes the editor's text to the design, and gives back the element that has the caret. */
export function writeText(
  at: Located,
  field: string,
  doc: Node,
  caretIn: number,
  isTyping: boolean,
): PacketNode {
  if (!isTyping) editor.endTyping();
  if (field !== 'children') {
    typeInto(at, field, doc.textContent);
    return editor.single?.node ?? at.node;
  }

  const syntax = syntaxFor(at.node);
  const [firstRuns = [], ...laterRuns] = doc.children.map(runsIn);
  const first = withRuns(
    at.node,
    [...firstRuns, ...runsOf(at.node, syntax).filter(isActions)],
    syntax,
  );
  const later = laterRuns.map((runs) => {
    // A fresh copy, so that a Char that was split does not share its key with its first half.
    return structuredClone(withRuns(at.node, runs, syntax));
  });
  const current = [first, ...later][caretIn] ?? first;

  const changed = updateAt(editor.screen.packet, at.path, () => first);
  const packet =
    later.length > 0
      ? insertAt(changed, at.path.slice(0, -1), (at.path.at(-1) ?? 0) + 1, later)
      : changed;
  const typingIn = isTyping ? `${keyOf(at.node)} children` : undefined;
  editor.editPacket('Edit text', packet, { keys: [keyOf(current)], typingIn });
  return current;
}
