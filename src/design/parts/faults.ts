// What keeps references from being filled. It is worked out without filling them, since a small
// file could otherwise ask for more elements than fit in memory.
import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { isEnvelope } from '../../protocol/packet/envelope.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { MAX_DEPTH, MAX_ELEMENTS, TOO_DEEP, TOO_MANY } from '../../protocol/xml/limits.ts';
import type { Part } from '../model/design.ts';
import { hasUses, listOf, partIdOf } from './marks.ts';

const MAX_ELEMENTS_IN_ALL = 10 * MAX_ELEMENTS;

export interface PartsFault {
  message: string;
  /** Where it is: in one of the parts, or in one of the trees that use them. */
  in: 'parts' | 'trees';
  index: number;
}

interface Size {
  count: number;
  /** A use counts as a level. */
  depth: number;
}

class Refusal extends Error {}

export function partsFault(
  parts: readonly Part[],
  trees: readonly PacketNode[],
): PartsFault | undefined {
  const sizes = new Sizes(parts);
  let place: Omit<PartsFault, 'message'> = { in: 'parts', index: 0 };
  let total = 0;
  try {
    parts.forEach((part, index) => {
      place = { in: 'parts', index };
      sizes.ofPart(part, 0);
    });
    trees.forEach((tree, index) => {
      place = { in: 'trees', index };
      if (hasUses(tree)) total += sizes.ofElement(tree, 0).count;
      if (total > MAX_ELEMENTS_IN_ALL)
        throw new Refusal('The screens with shared parts would hold over a million elements.');
    });
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return { message: error.message, ...place };
    throw error;
  }
}

const plainSize = perNode((node): Size => around(elementsOf(node).map(plainSize)));

function around(inner: readonly Size[]): Size {
  return {
    count: inner.reduce((sum, { count }) => sum + count, 1),
    depth: inner.reduce((most, { depth }) => Math.max(most, depth), 0) + 1,
  };
}

class Sizes {
  readonly #parts: Map<string, Part>;
  readonly #known = new Map<Part, Size>();
  /** The parts that are being measured, the outermost first. */
  readonly #open: Part[] = [];

  constructor(parts: readonly Part[]) {
    this.#parts = new Map(parts.map((part) => [part.id, part]));
  }

  ofPart(part: Part, above: number): Size {
    if (this.#open.includes(part)) {
      const through = this.#open[this.#open.indexOf(part) + 1];
      const route = through ? `, as it would through "${through.name}"` : '';
      throw new Refusal(`The shared part "${part.name}" cannot contain itself${route}.`);
    }
    if (part.elements.some((each) => partIdOf(each) === undefined && isEnvelope(each)))
      throw new Refusal(`The shared part "${part.name}" cannot hold the envelope of a reply.`);
    this.#open.push(part);
    const size = this.#known.get(part) ?? this.ofElement(listOf(part.elements), above);
    this.#open.pop();
    this.#known.set(part, size);
    return size;
  }

  ofElement(node: PacketNode, above: number): Size {
    if (above > MAX_DEPTH) throw new Refusal(TOO_DEEP);
    const size = this.#unchecked(node, above);
    if (size.depth > MAX_DEPTH) throw new Refusal(TOO_DEEP);
    if (size.count > MAX_ELEMENTS) throw new Refusal(TOO_MANY);
    return size;
  }

  #unchecked(node: PacketNode, above: number): Size {
    if (!hasUses(node)) return plainSize(node);
    const id = partIdOf(node);
    if (id === undefined)
      return around(elementsOf(node).map((child) => this.ofElement(child, above + 1)));
    const part = this.#parts.get(id);
    if (!part) throw new Refusal(`There is no shared part with the id "${id}".`);
    if (part.elements.length > 1 && (node.repeat || node.showIf)) {
      throw new Refusal(
        `"${part.name}" has several elements, so a use of it cannot have a repeat or a condition.`,
      );
    }
    return this.ofPart(part, above);
  }
}
