import type { PacketNode } from './node.ts';

/** Works a fact out once for each node. Nodes never change, so an edit redoes only its ancestors. */
export function perNode<Fact extends object | boolean | number>(
  compute: (node: PacketNode) => Fact,
): (node: PacketNode) => Fact {
  const known = new WeakMap<PacketNode, Fact>();
  return (node) => {
    let fact = known.get(node);
    if (fact === undefined) {
      fact = compute(node);
      known.set(node, fact);
    }
    return fact;
  };
}
