import { textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { fromChildren } from '../../protocol/packet/perNode.ts';
import { definitionAt } from '../../protocol/packet/places.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { REQUERY } from '../../protocol/vocabulary/form.ts';
import { liveScreens, type Design, type Screen } from '../model/design.ts';
import { route } from '../select/routing.ts';

export function submitsForm(node: PacketNode): boolean {
  return node.action === REQUERY;
}

/** Whether using the element sends another query. */
export function isLink(node: PacketNode): boolean {
  return node.type === 'NewQuery' || submitsForm(node);
}

/**
 * The screen that a search link or a requery control leads to. A requery keeps the search text,
 * so where no screen is set up for the control, `search` decides.
 */
export function destinationOf(
  design: Design,
  link: PacketNode,
  search: string,
): Screen | undefined {
  const query = submitsForm(link)
    ? { search, action: textOf(link, 'id') }
    : { search: textOf(link, 'query') };
  return route(liveScreens(design), query);
}

/** The links of a resolved packet, or of a template. */
export const linksIn = fromChildren<PacketNode[]>((node, inner) => {
  const inside = inner.filter((links) => links.length > 0).flat();
  return isLink(node) ? [node, ...inside] : inside;
});

/** Whether the element is a link, or a control that could be made to send its form. */
export function canLead(at: Located): boolean {
  return (
    at.node.type === 'NewQuery' || definitionAt(at).fields.some(({ name }) => name === 'action')
  );
}
