import { previewPacket, sampleQuery } from '../../design/answer/answer.ts';
import type { Design, Screen } from '../../design/model/design.ts';
import { destinationOf, linksIn } from '../../design/answer/links.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { textOf, type PacketNode } from '../../protocol/packet/node.ts';

const ROWS_PER_CARD = 6;

export interface Exit {
  label: string;
  isRepeated?: boolean;
  /** The index of the screen; -1 for a dead link. */
  to: number;
}

export interface Card {
  screen: Screen;
  packet: PacketNode;
  search: string;
  exits: Exit[];
}

/** Each screen with the ways out of it. The copies of a repeated link count once. */
export function cardsOf(design: Design): Card[] {
  return design.screens.map((screen) => {
    const packet = previewPacket(design, screen, ROWS_PER_CARD);
    const { search } = sampleQuery(screen);
    const exits = new Map<string, Exit>();
    for (const link of linksIn(packet)) {
      const destination = destinationOf(design, link, search);
      const to = design.screens.findIndex((other) => other === destination);
      const identity = `${keyOf(link)} ${to}`;
      const earlier = exits.get(identity);
      if (earlier) earlier.isRepeated = true;
      else exits.set(identity, { label: textOf(link, 'text') || textOf(link, 'id'), to });
    }
    const standIn = design.screens.findIndex(({ name }) => name === screen.rows?.whenEmpty);
    if (standIn >= 0) exits.set('empty', { label: 'No rows', to: standIn });
    return { screen, packet, search, exits: [...exits.values()] };
  });
}
