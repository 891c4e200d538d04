// Leading a link to a screen, and keeping links with a screen whose trigger changes.
import { keyOf } from '../../protocol/packet/identity.ts';
import {
  displayText,
  isTemplate,
  type ColumnReference,
  type NodeChanges,
  type PacketNode,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';
import { mapTree, updateAt, withFields } from '../../protocol/packet/tree.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { REQUERY } from '../../protocol/vocabulary/form.ts';
import { sampleQuery } from '../answer/answer.ts';
import { destinationOf, isLink, linksIn } from '../answer/links.ts';
import { screenAt, type Design, type Screen } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { columnsIn, holderOf, referenceTo, scopeAt } from '../model/scopes.ts';
import { restOfSearch, type Trigger } from '../select/routing.ts';
import { addElements } from './elements.ts';
import { removeElements } from './rearranging.ts';
import {
  columnsInValue,
  freePrefix,
  requerySetup,
  searchSetup,
  type Source,
} from './linkedScreen.ts';
import { updatePacket, updateScreen } from './screens.ts';
import type { Spot } from './spots.ts';

/** The changed design, or why the link cannot lead there. */
export type Connection = { design: Design } | { refusal: string };

export function connect(design: Design, from: number, link: Located, to: number): Connection {
  const target = screenAt(design, to);
  if (target.alternativeOf !== undefined) {
    return { refusal: `"${target.name}" is an alternative, and no query reaches one.` };
  }
  const { search } = sampleQuery(screenAt(design, from));
  if (isLink(link.node) && destinationOf(design, link.node, search) === target) return { design };
  if (link.node.type === 'NewQuery') return connectSearch(design, from, link, to);
  return connectControl(design, from, link, to);
}

function connectSearch(design: Design, from: number, link: Located, to: number): Connection {
  const target = screenAt(design, to);
  const { when } = target;
  if (when.kind === 'control' && linksTo(design, target).length > 0) {
    return {
      refusal: `"${target.name}" answers the control ${when.value}, so a search link cannot lead there too.`,
    };
  }
  const source = { screen: screenAt(design, from), at: link };
  const rowKey = keyOfRow(design, source);
  const isUnused =
    !target.rows && when.kind !== 'otherwise' && linksTo(design, target).length === 0;
  if (rowKey && isUnused && from !== to)
    return { design: asDetailScreen(design, from, link, to, rowKey) };

  const hasSearch = when.kind !== 'control' && when.kind !== 'never';
  const own = { kind: 'searchIs', value: freePrefix(design, target.name).slice(0, -1) } as const;
  const ready = hasSearch ? design : updateScreen(design, to, { when: own });
  const query = queryFor(ready, source, screenAt(ready, to));
  const connected = withLink(ready, from, link, { query });
  const winner = destinationOf(connected, withFields(link.node, { query }), '');
  if (winner?.id === target.id) return { design: connected };
  return { refusal: `"${winner?.name}" answers that search before "${target.name}" can.` };
}

/** A link that repeats leads to a screen that shows the row that was clicked. */
function asDetailScreen(
  design: Design,
  from: number,
  link: Located,
  to: number,
  key: ColumnReference,
): Design {
  const prefix = freePrefix(design, screenAt(design, to).name);
  const query = [prefix, key];
  const linked = withLink(design, from, link, { query });
  const at = { ...link, node: withFields(link.node, { query }) };
  const setup = searchSetup(linked, { screen: screenAt(linked, from), at }, prefix);
  return updateScreen(linked, to, { when: { kind: 'searchStartsWith', value: prefix }, ...setup });
}

/** The column that tells the copies of a repeated link apart. */
function keyOfRow(design: Design, { screen, at }: Source): ColumnReference | undefined {
  const scope = scopeAt(design, screen, [...at.ancestors, at.node]);
  if (scope.unit === 'page') return undefined;
  const [written] = [...columnsInValue(at.node.query), ...columnsInValue(at.node.text)];
  return written ?? columnsIn(scope)[0];
}

function queryFor(design: Design, source: Source, target: Screen): string | Template {
  const { when, rows } = target;
  const { screen, at } = source;
  if (when.kind === 'searchIs') return when.value;
  if (when.kind !== 'searchStartsWith') {
    const { text = '' } = at.node;
    return isTemplate(text) ? text : sampleQuery(target).search || displayText(text) || target.name;
  }
  const scope = scopeAt(design, screen, [...at.ancestors, at.node]);
  const filter = rows?.filters?.find(({ value }) => isEqual(value, { query: 'rest' }));
  const wanted = filter && referenceTo(scope, rows?.table, filter.column);
  const key = wanted && holderOf(scope, wanted) ? wanted : keyOfRow(design, source);
  return key ? [when.value, key] : when.value + restOfSearch(when, sampleQuery(target).search);
}

/** The screen that the control led to before is left without a trigger. */
function connectControl(design: Design, from: number, control: Located, to: number): Connection {
  const target = screenAt(design, to);
  const { id } = control.node;
  if (typeof id !== 'string' || id === '') return { refusal: 'Give the control an id first.' };
  const trigger = { kind: 'control', value: id } as const;
  const screens = design.screens.map((screen): Screen => {
    return isEqual(screen.when, trigger) && screen !== target
      ? { ...screen, when: { kind: 'never' } }
      : screen;
  });
  const freed = withLink({ ...design, screens }, from, control, { action: REQUERY });
  const { search } = sampleQuery(screenAt(design, from));
  const sending = withFields(control.node, { action: REQUERY });
  if (destinationOf(freed, sending, search)?.id === target.id) return { design: freed };

  if (target.when.kind === 'otherwise' || linksTo(design, target).length > 0) {
    return {
      refusal: `Other queries lead to "${target.name}", and a screen answers only one kind. Lead the control to a new screen.`,
    };
  }
  const source = { screen: screenAt(freed, from), at: control };
  const setup = target.rows ? {} : requerySetup(freed, source);
  return { design: updateScreen(freed, to, { when: trigger, ...setup }) };
}

function withLink(design: Design, screen: number, { path }: Located, changes: NodeChanges): Design {
  return updatePacket(design, screen, (packet) =>
    updateAt(packet, path, (link) => withFields(link, changes)),
  );
}

/** The links, on any screen, whose query as it is written reaches `target`. */
export function linksTo(design: Design, target: Screen): PacketNode[] {
  return design.screens.flatMap((screen) => {
    const { search } = sampleQuery(screen);
    return linksIn(screen.packet).filter((link) => destinationOf(design, link, search) === target);
  });
}

/** Sets when a screen answers. Its search links, its sample and its alternatives follow. */
export function setTrigger(design: Design, index: number, when: Trigger): Design {
  const target = screenAt(design, index);
  const old = target.when;
  const links = new Set(linksTo(design, target).filter(({ type }) => type === 'NewQuery'));
  const screens = design.screens.map((screen) => {
    const packet = linksIn(screen.packet).some((link) => links.has(link))
      ? mapTree(screen.packet, (node) => {
          return links.has(node)
            ? withFields(node, { query: movedQuery(node.query, old, when) })
            : node;
        })
      : screen.packet;
    if (screen !== target && screen.alternativeOf !== target.id) {
      return packet === screen.packet ? screen : { ...screen, packet };
    }
    const search = screen.sample?.search;
    const sample =
      search === undefined
        ? screen.sample
        : { ...screen.sample, search: displayText(movedQuery(search, old, when)) };
    return { ...screen, when, packet, sample };
  });
  return { ...design, screens };
}

function movedQuery(query: Value | undefined, from: Trigger, to: Trigger): Value | undefined {
  if (to.kind === 'searchIs') return to.value;
  if (to.kind !== 'searchStartsWith') return query;
  const parts = isTemplate(query) ? query : [displayText(query)];
  const [first, ...others] = typeof parts[0] === 'string' ? parts : ['', ...parts];
  const oldStart = from.kind === 'searchIs' || from.kind === 'searchStartsWith' ? from.value : '';
  const start = to.value + String(first).trimStart().slice(oldStart.trimStart().length);
  return others.length === 0 ? start : [start, ...others].filter((part) => part !== '');
}

/** Takes elements from one screen and puts them at a spot of another. */
export function moveToScreen(
  design: Design,
  from: number,
  nodes: readonly PacketNode[],
  to: number,
  where: Spot | Located,
): { design: Design; keys: number[] } | undefined {
  const placed = addElements(screenAt(design, to).packet, nodes, where, design.target);
  if (!placed) return undefined;
  const emptied = updatePacket(design, from, (packet) => removeElements(packet, nodes.map(keyOf)));
  return { design: updatePacket(emptied, to, () => placed.packet), keys: placed.keys };
}
