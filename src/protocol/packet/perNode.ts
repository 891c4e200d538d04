import { elementsOf, isNode, type PacketNode } from './node.ts';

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

/** From this length, a list is compared with the last one instead of being gone through. */
const LONG_LIST = 200;

/**
 * A fact that follows quickly from a node and the same fact about each of its child elements.
 * Nothing is kept for the innermost elements: they are the most, and storing costs more than it saves.
 */
export function fromChildren<Fact extends object | boolean | number>(
  workOut: (node: PacketNode, inner: readonly Fact[]) => Fact,
): (node: PacketNode) => Fact {
  let lastLong: { elements: PacketNode[]; facts: Fact[] } = { elements: [], facts: [] };

  function factsOf(elements: PacketNode[]): Fact[] {
    if (elements.length < LONG_LIST) return elements.map(factOf);
    const last = lastLong;
    // An edit leaves the others in their places, counted from the start or from the end.
    const growth = elements.length - last.elements.length;
    const facts = elements.map((element, index) => {
      const before = last.elements[index] === element ? index : index - growth;
      return last.elements[before] === element ? (last.facts[before] as Fact) : factOf(element);
    });
    lastLong = { elements, facts };
    return facts;
  }

  const keptFactOf = perNode((node) => workOut(node, factsOf(elementsOf(node))));
  function factOf(node: PacketNode): Fact {
    return node.children?.some(isNode) ? keptFactOf(node) : workOut(node, []);
  }
  return factOf;
}

/** Says whether a node, or any element inside it, passes a quick test. */
export function anyElement(test: (node: PacketNode) => unknown): (node: PacketNode) => boolean {
  return fromChildren<boolean>((node, inner) => inner.includes(true) || !!test(node));
}
