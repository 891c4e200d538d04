import { nearMatch } from '../support/nearMatch.ts';
import { quoted } from '../support/quoted.ts';
import type { DesignFix, ScreenRule } from '../support/rule.ts';
import { updatePacket, updateScreen } from '../../design/edits/screens.ts';
import { screenAt, tableNamed, type Design } from '../../design/model/design.ts';
import { isEqual } from '../../design/model/plainData.ts';
import { isStatic, referencesIn } from '../../design/model/references.ts';
import { isKnown, knownReferences } from '../../design/model/knownFields.ts';
import { mapReferences } from '../../design/model/mapReferences.ts';
import { walkScopes, type Scope } from '../../design/model/scopes.ts';
import {
  childrenOf,
  isTemplate,
  valueOf,
  type FieldReference,
  type PacketNode,
  type Value,
} from '../../protocol/packet/node.ts';
import { referenceName } from '../../protocol/packet/referenceName.ts';
import { updateAt, withChildren, withFields, type NodeChange } from '../../protocol/packet/tree.ts';
import type { Path } from '../../protocol/packet/walk.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';

type Found = ReturnType<ScreenRule['check']>;

const BRACED_NAME = /\{\{([^{}]+)\}\}/g;

export const fieldRules: ScreenRule[] = [
  {
    id: 'unknown-field',
    severity: 'warning',
    summary: 'A field names no column in reach, or no control.',
    check: (design, index) => {
      const found: Found = [];
      walkScopes(design, screenAt(design, index), (node, scope, path) => {
        // A missing table is one problem, not one for each of its columns.
        const lacksTable = scope.table !== undefined && !tableNamed(design, scope.table);
        if (isStatic(node) || lacksTable) return false;
        const unknown = referencesIn(node).find((field) => !isKnown(design, scope, field));
        if (unknown)
          found.push(unknownField(design, { screen: index, path: [...path] }, scope, unknown));
        return true;
      });
      return found;
    },
  },
  {
    id: 'field-as-text',
    severity: 'note',
    summary: 'Text has the name of a field in double braces, but is not that field.',
    check: (design, index) => {
      const found: Found = [];
      walkScopes(design, screenAt(design, index), (node, scope, path) => {
        for (const [written, name = ''] of literalsIn(node).join('\n').matchAll(BRACED_NAME)) {
          const field = nearField(name, knownReferences(design, scope));
          if (!field) continue;
          const place = { screen: index, path: [...path] };
          found.push({
            message: `${written} is plain text here, so the pane shows it with its braces.`,
            path: place.path,
            fix: fixAt(`Make it the field ${referenceName(field)}`, place, (current) => {
              return withTextAsField(current, written, field);
            }),
          });
          return;
        }
      });
      return found;
    },
  },
];

interface Place {
  screen: number;
  path: Path;
}

function unknownField(
  design: Design,
  place: Place,
  scope: Scope,
  wrong: FieldReference,
): Found[number] {
  const { path, screen } = place;
  const name = 'column' in wrong ? wrong.column : referenceName(wrong);
  const message = `There is no field ${quoted(name)}, so the pane shows nothing in its place.`;
  const right = nearField(name, knownReferences(design, scope));
  if (right) {
    const swap = (field: FieldReference): FieldReference => {
      if (!isEqual(field, wrong)) return field;
      return 'column' in field && 'column' in right
        ? { ...field, table: undefined, ...right }
        : right;
    };
    const fix = fixAt(`Use ${referenceName(right)}`, place, (node) => mapReferences(node, swap));
    return { message: `${message} Did you mean ${quoted(referenceName(right))}?`, path, fix };
  }
  const owner = 'column' in wrong && design.tables?.find(({ columns }) => columns.includes(name));
  if (!owner) return { message, path };
  const table = owner.name;
  const explained = `${message} It is a column of ${quoted(table)}, which is not in use here.`;
  if (screenAt(design, screen).rows) return { message: explained, path };
  const apply = (current: Design): Design => updateScreen(current, screen, { rows: { table } });
  return { message: explained, path, fix: { label: `Take rows from ${table}`, apply } };
}

/** The field that a name is but for spaces, letter case, a slip or two swapped letters. */
function nearField(typed: string, known: readonly FieldReference[]): FieldReference | undefined {
  const name = typed.trim();
  const names = known.map(referenceName);
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('');
  const near = nearMatch(name, names) ?? names.find((other) => letters(other) === letters(name));
  return near === undefined ? undefined : known[names.indexOf(near)];
}

function fixAt(label: string, { screen, path }: Place, changeNode: NodeChange): DesignFix {
  return {
    label,
    apply: (design) => updatePacket(design, screen, (packet) => updateAt(packet, path, changeNode)),
  };
}

function literalsIn(node: PacketNode): string[] {
  const values = fieldsOf(node.type).map(({ name }) => valueOf(node, name));
  return [...values.flat(), ...childrenOf(node)].filter((part) => typeof part === 'string');
}

function withTextAsField(node: PacketNode, written: string, field: FieldReference): PacketNode {
  const split = <Part>(part: Part): (Part | string | FieldReference)[] => {
    if (typeof part !== 'string') return [part];
    const parts = part.split(written).flatMap((text, at) => (at === 0 ? [text] : [field, text]));
    return parts.filter((each) => each !== '');
  };
  const changes: Record<string, Value> = {};
  for (const { name } of fieldsOf(node.type)) {
    const value = valueOf(node, name);
    if (isTemplate(value)) changes[name] = value.flatMap(split);
    else if (typeof value === 'string' && value.includes(written)) changes[name] = split(value);
  }
  return withChildren(withFields(node, changes), childrenOf(node).flatMap(split));
}
