import { childrenOf, isNode, type PacketNode } from '../../protocol/packet/node.ts';

/** Gives equal elements the same number, so that comparing them takes one step. */
export class Fingerprints {
  readonly #numbers = new Map<string, number>();
  readonly #known = new Map<PacketNode, number>();

  of(node: PacketNode): number {
    let number = this.#known.get(node);
    if (number === undefined) {
      const text = ownJson(node) + this.ofChildren(node);
      number = this.#numbers.get(text) ?? this.#numbers.size;
      this.#numbers.set(text, number);
      this.#known.set(node, number);
    }
    return number;
  }

  ofChildren(node: PacketNode): string {
    return childrenOf(node)
      .map((child) => (isNode(child) ? this.of(child) : plainJson(child)))
      .join();
  }
}

/** All of an element but its children. */
export function ownJson({ children, ...own }: PacketNode): string {
  return plainJson(own);
}

/** The same whatever the order of keys. */
export function plainJson(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(plainJson).join()}]`;
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${entries
    .map(([key, member]) => `${key}:${plainJson(member)}`)
    .sort()
    .join()}}`;
}
