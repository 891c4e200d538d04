import type { Node } from 'prosemirror-model';
import { valueOf, type PacketNode } from '../../../protocol/packet/node.ts';
import type { Located } from '../../../protocol/packet/walk.ts';
import { syntaxFor } from '../../../workspace/actions/fieldSyntax.ts';
import { typeInto } from '../../../workspace/actions/fields.ts';
import { editableRuns, writeParagraphs } from '../../../workspace/actions/paragraphs.ts';
import type { OpenDesign } from '../../../workspace/open/openDesign.svelte.ts';
import { documentOf, plainSchema, richSchema, runsIn } from './schema.ts';

/** `children` names the running text of a paragraph. */
export function readText(current: OpenDesign, node: PacketNode, field: string): Node {
  if (field === 'children') return documentOf(richSchema, editableRuns(current, node));
  const text = syntaxFor(current, node).print(valueOf(node, field));
  return documentOf(plainSchema, [{ text, styles: [] }]);
}

export function writeText(
  current: OpenDesign,
  at: Located,
  field: string,
  doc: Node,
  typing: { caretIn: number; isTyping: boolean },
): void {
  if (!typing.isTyping) current.endTyping();
  if (field === 'children') writeParagraphs(current, at, doc.children.map(runsIn), typing);
  else typeInto(current, at, field, doc.textContent);
}
