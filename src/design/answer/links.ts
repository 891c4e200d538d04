import { textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { REQUERY } from '../../protocol/vocabulary/form.ts';
import { walk } from '../../protocol/packet/walk.ts';
import type { Design, Screen } from '../model/design.ts';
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
  return route(design.screens, query);
}

/** The links of a resolved packet, or of a template. */
export function linksIn(packet: PacketNode): PacketNode[] {
  const links: PacketNode[] = [];
  walk(packet, (node) => {
    if (isLink(node)) links.push(node);
  });
  return links;
}
