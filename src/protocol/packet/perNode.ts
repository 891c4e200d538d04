import { isNode, type PacketNode } from './node.ts';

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

/**
 * Says whether a node, or any element inside it, passes a quick test. Nothing is kept for the
 * innermost elements: they are the most, and testing one is quicker than looking it up.
 */
export function anyElement(test: (node: PacketNode) => unknown): (node: PacketNode) => boolean {
  const passesInside = perNode(({ children = [] }): boolean => {
    return children.some((child) => isNode(child) && passes(child));
  });
  function passes(node: PacketNode): boolean {
    return !!test(node) || (!!node.children?.some(isNode) && passesInside(node));
  }
  return passes;
}
