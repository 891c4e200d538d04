// The elements that were added, removed, moved or changed, on all screens together.
import { inheritIdentity, keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  isNode,
  xmlNameOf,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { insertAt, removeAt, updateAt, withFields } from '../../protocol/packet/tree.ts';
import { locateKey, type Located } from '../../protocol/packet/walk.ts';
import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
import { definitionIn, isControl, UNKNOWN } from '../../protocol/vocabulary/index.ts';
import { renameControl } from '../edits/fields.ts';
import { updatePacket } from '../edits/screens.ts';
import { screenAt, type Design, type Screen } from '../model/design.ts';
import type { Change } from './change.ts';
import { changeWords, elementName } from './elementWords.ts';
import { Fingerprints, ownJson } from './fingerprints.ts';
import { commonInOrder, Matching } from './sequences.ts';

type ScreenPair = readonly [before: Screen, after: Screen];

/** An element among its siblings. */
interface Entry {
  node: PacketNode;
  print: number;
}

/** An element with no partner among its siblings. It may have one elsewhere. */
interface Loose extends Entry {
  screens: ScreenPair;
  definition: ElementDefinition;
  /** In the earlier design: its parent, and the sibling that it is to follow. */
  parent: PacketNode;
  anchor?: PacketNode;
}

export function elementChanges(pairs: readonly ScreenPair[]): Change[] {
  const comparison = new ElementComparison();
  for (const screens of pairs) {
    comparison.compare(screens[0].packet, screens[1].packet, UNKNOWN, screens);
  }
  return comparison.finish();
}

/** A paragraph is compared as a whole, so that styling one word is one change. */
function isText(node: PacketNode): boolean {
  return node.type === 'P' || node.type === 'Char' || !childrenOf(node).every(isNode);
}

class ElementComparison {
  readonly #prints = new Fingerprints();
  readonly #changes: Change[] = [];
  readonly #removed: Loose[] = [];
  readonly #added: Loose[] = [];

  compare(
    before: PacketNode,
    after: PacketNode,
    parent: ElementDefinition,
    screens: ScreenPair,
  ): void {
    if (before === after || this.#prints.of(before) === this.#prints.of(after)) return;
    const definition = definitionIn(parent, before.type);
    const isWhole = isText(before) || isText(after);
    if (isWhole || ownJson(before) !== ownJson(after)) {
      this.#changes.push(changed(before, after, definition, screens, isWhole));
    }
    if (!isWhole) this.#compareChildren(before, after, definition, screens);
  }

  finish(): Change[] {
    const travels = new Matching(this.#removed, this.#added).by(({ print }) => print);
    const moves = travels.pairs.map(([from, to]) => moved(from, to));
    return [
      ...this.#changes,
      ...moves,
      ...travels.added.map(added),
      ...travels.removed.map(removed),
    ];
  }

  #compareChildren(
    parent: PacketNode,
    later: PacketNode,
    outer: ElementDefinition,
    screens: ScreenPair,
  ): void {
    const matching = this.#match(parent, later);
    const order = matching.order();
    const loose = (entry: Entry): Loose => {
      const anchor = order.anchors.get(entry)?.node;
      return {
        ...entry,
        screens,
        parent,
        anchor,
        definition: definitionIn(outer, entry.node.type),
      };
    };
    for (const [before, after] of matching.pairs) {
      if (order.moved.has(before)) this.#changes.push(moved(loose(before), loose(after)));
      this.compare(before.node, after.node, outer, screens);
    }
    for (const entry of matching.removed) this.#removed.push(loose(entry));
    for (const entry of matching.added) this.#added.push(loose(entry));
  }

  /** The surest signs first: equal, the same but for its children, the same children, the same place. */
  #match(before: PacketNode, after: PacketNode): Matching<Entry> {
    const entriesOf = (parent: PacketNode): Entry[] =>
      elementsOf(parent).map((node) => ({ node, print: this.#prints.of(node) }));
    const printsOf = (entries: readonly Entry[]): number[] => entries.map(({ print }) => print);
    const matching = new Matching(entriesOf(before), entriesOf(after));
    for (const [left, right] of commonInOrder(
      printsOf(matching.before),
      printsOf(matching.after),
    )) {
      matching.pair(matching.before[left] as Entry, matching.after[right] as Entry);
    }
    return matching
      .by(({ print }) => print)
      .by(({ node }) => (isText(node) ? undefined : ownJson(node)))
      .by(({ node }) => node.children && `${xmlNameOf(node)} ${this.#prints.ofChildren(node)}`)
      .byPlace(({ node }) => xmlNameOf(node));
  }
}

function inScreen(
  design: Design,
  { id }: Screen,
  key: number,
  change: (packet: PacketNode, at: Located) => PacketNode,
): Design {
  const index = design.screens.findIndex((screen) => screen.id === id);
  return updatePacket(design, index, (packet) => {
    const at = locateKey(packet, key);
    return at ? change(packet, at) : packet;
  });
}

function changed(
  before: PacketNode,
  after: PacketNode,
  definition: ElementDefinition,
  screens: ScreenPair,
  isWhole: boolean,
): Change {
  const [from, to] = screens;
  const key = keyOf(before);
  const apply = (design: Design): Design => {
    return inScreen(design, from, key, (packet, { node, path }) => {
      const { children, ...own } = after;
      const next = withFields(own, {
        children: isWhole ? structuredClone(children) : node.children,
      });
      return updateAt(packet, path, () => inheritIdentity(node, next));
    });
  };
  const { id } = after;
  const isRenamedControl = typeof id === 'string' && id !== before.id && isControl(definition);
  const rename = (design: Design): Design => {
    const index = design.screens.findIndex((screen) => screen.id === from.id);
    const path = locateKey(screenAt(design, index).packet, key)?.path ?? [];
    return apply(renameControl(design, index, path, String(id)));
  };
  return {
    id: `changed ${key}`,
    kind: 'changed',
    place: to.name,
    words: changeWords(before, after, definition, isWhole),
    before: { screen: from.id, key },
    after: { screen: to.id, key: keyOf(after) },
    apply,
    applyWithFollowers: isRenamedControl ? rename : undefined,
  };
}

function without(design: Design, { node, screens }: Loose): Design {
  return inScreen(design, screens[0], keyOf(node), (packet, { path }) => removeAt(packet, path));
}

function withElement(design: Design, node: PacketNode, { parent, anchor, screens }: Loose): Design {
  return inScreen(design, screens[0], keyOf(parent), (packet, at) => {
    const index = childrenOf(at.node).findIndex(
      (child) => anchor && isNode(child) && keyOf(child) === keyOf(anchor),
    );
    return insertAt(packet, at.path, index + 1, [node]);
  });
}

function removed(entry: Loose): Change {
  const { node, definition, screens } = entry;
  return {
    id: `removed ${keyOf(node)}`,
    kind: 'removed',
    place: screens[1].name,
    words: `${elementName(node, definition)} was removed`,
    before: { screen: screens[0].id, key: keyOf(node) },
    apply: (design) => without(design, entry),
  };
}

function added(entry: Loose): Change {
  const { node, definition, screens } = entry;
  return {
    id: `added ${keyOf(node)}`,
    kind: 'added',
    place: screens[1].name,
    words: `${elementName(node, definition)} was added`,
    after: { screen: screens[1].id, key: keyOf(node) },
    apply: (design) => withElement(design, structuredClone(node), entry),
  };
}

function moved(from: Loose, to: Loose): Change {
  const { node, definition } = from;
  const origin = from.screens === to.screens ? '' : ` here from ${from.screens[1].name}`;
  return {
    id: `moved ${keyOf(node)}`,
    kind: 'moved',
    place: to.screens[1].name,
    words: `${elementName(node, definition)} was moved${origin}`,
    before: { screen: from.screens[0].id, key: keyOf(node) },
    after: { screen: to.screens[1].id, key: keyOf(to.node) },
    apply: (design) => withElement(without(design, from), node, to),
  };
}
