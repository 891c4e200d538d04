// What would keep a design from opening again. Every edit is asked, so each answer is cached.
import { attributesFault, isUsableNamespace } from '../../protocol/packet/extraAttributes.ts';
import { valueOf, xmlNameOf, type PacketNode } from '../../protocol/packet/node.ts';
import { fromChildren } from '../../protocol/packet/perNode.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { isNcName } from '../../protocol/vocabulary/simpleTypes.ts';
import { MAX_DEPTH, MAX_ELEMENTS, TOO_DEEP, TOO_MANY } from '../../protocol/xml/limits.ts';
import { MAX_ROWS, type Design, type Table } from './design.ts';

interface Survey {
  count: number;
  depth: number;
  fault?: string;
}

export function designFault({ screens, tables = [], parts = [] }: Design): string | undefined {
  const faults = [
    ...screens.map(({ packet }) => packetFault(packet)),
    ...tables.map(tableFault),
    repeatedName(
      'screens',
      screens.map(({ name }) => name),
    ),
    repeatedName(
      'tables',
      tables.map(({ name }) => name),
    ),
    repeatedName(
      'shared parts',
      parts.map(({ name }) => name),
    ),
  ];
  return faults.find((fault) => fault !== undefined);
}

export function packetFault(packet: PacketNode): string | undefined {
  const { count, depth, fault } = survey(packet);
  if (depth > MAX_DEPTH) return TOO_DEEP;
  return count > MAX_ELEMENTS ? TOO_MANY : fault;
}

const survey = fromChildren<Survey>((node, children) => {
  const result: Survey = { count: 1, depth: 1, fault: ownFault(node) };
  for (const inner of children) {
    result.count += inner.count;
    result.depth = Math.max(result.depth, inner.depth + 1);
    result.fault ??= inner.fault;
  }
  return result;
});

function ownFault(node: PacketNode): string | undefined {
  if (node.type === 'Unknown' && !isNcName(xmlNameOf(node))) {
    return `"${xmlNameOf(node)}" is not a legal XML name.`;
  }
  if (node.namespace !== undefined && !isUsableNamespace(node.namespace)) {
    return `XML cannot use the namespace ${node.namespace}.`;
  }
  const broken = fieldsOf(node.type).find(({ name }) => {
    const value = valueOf(node, name);
    return typeof value === 'number' && !Number.isFinite(value);
  });
  if (broken) return `The ${broken.label.toLowerCase()} of ${node.type} is not a number.`;
  return node.attributes && attributesFault(node.type, node.attributes);
}

const soundTables = new WeakSet<Table>();

function tableFault(table: Table): string | undefined {
  if (soundTables.has(table)) return undefined;
  const { name, columns, rows } = table;
  if (rows.length > MAX_ROWS) return 'A table holds up to 50,000 rows.';
  if (rows.some((row) => row.length !== columns.length))
    return `The rows of "${name}" differ in length.`;
  const fault = repeatedName('columns', columns);
  if (!fault) soundTables.add(table);
  return fault;
}

function repeatedName(what: string, names: readonly string[]): string | undefined {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  return repeated === undefined ? undefined : `Two ${what} would be called "${repeated}".`;
}
