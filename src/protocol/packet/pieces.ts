// Which text of a draft came from fields. It is kept beside the nodes, so no export can hold it.
import type { PacketNode, Reference } from './node.ts';

export interface Piece {
  text: string;
  /** Absent for text that was typed. */
  reference?: Reference;
  /** The reference names a column that is not in reach. */
  lacksColumn?: boolean;
}

/** By the name of the value. `children` has one piece for each text among the children. */
export type Pieces = Partial<Record<string, readonly Piece[]>>;

const piecesByNode = new WeakMap<PacketNode, Pieces>();

export function setPieces(node: PacketNode, pieces: Pieces): void {
  piecesByNode.set(node, pieces);
}

export function piecesIn(node: PacketNode, name: string): readonly Piece[] | undefined {
  return piecesByNode.get(node)?.[name];
}
