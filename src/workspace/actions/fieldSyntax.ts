import { writtenReferences } from '../../design/model/references.ts';
import { TemplateText } from '../../design/text/templateText.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';
import { referencesInReach } from '../open/inReach.ts';
import { OpenDesign } from '../open/openDesign.svelte.ts';

/** Knows the screen's fields, and those that the element uses even if they no longer exist. */
export function syntaxFor(current: OpenDesign, node: PacketNode): TemplateText {
  const runs = definitionOf(node.type).mixed
    ? findAll(node, () => true).map((at) => at.node)
    : [node];
  return new TemplateText([...runs.flatMap(writtenReferences), ...referencesInReach(current)]);
}
