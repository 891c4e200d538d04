import { isEnvelope } from '../../protocol/packet/envelope.ts';
import {
  displayText,
  runningText,
  valueOf,
  type PacketNode,
  type Value,
} from '../../protocol/packet/node.ts';
import { mapTree, withFields } from '../../protocol/packet/tree.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { isEqual } from '../model/plainData.ts';
import { partIdOf } from '../parts/marks.ts';
import { conditionLabel } from '../text/referenceLabel.ts';
import { labelOf, summaryOf } from '../text/summary.ts';
import { became, inQuotes, settingWords } from './change.ts';

export function elementName(node: PacketNode, definition: ElementDefinition): string {
  if (partIdOf(node) !== undefined) return 'A use of a shared part';
  const summary = summaryOf(node);
  return summary === '' || isEnvelope(node)
    ? labelOf(node, definition)
    : `${labelOf(node, definition)} ${inQuotes(summary)}`;
}

/** What differs in the element itself. With `isText`, its children count as its text. */
export function changeWords(
  before: PacketNode,
  after: PacketNode,
  definition: ElementDefinition,
  isText: boolean,
): string {
  const fields = fieldsOf(before.type).filter(
    ({ name }) => !isEqual(valueOf(before, name), valueOf(after, name)),
  );
  const parts = fields.map((field) => {
    const { label } = definition.fields.find(({ name }) => name === field.name) ?? field;
    const [old, next] = [before, after].map((node) => valueWords(valueOf(node, field.name)));
    return settingWords(label.toLowerCase(), old, next);
  });
  const [oldText, newText] = [runningText(before), runningText(after)];
  if (isText && oldText !== newText) parts.unshift(`text ${became(oldText, newText)}`);
  else if (isText && !isEqual(before.children, after.children))
    parts.unshift(innerNoteWords(before, after) ?? 'styles or inner elements changed');
  if (!isEqual(before.repeat, after.repeat)) parts.push(repeatWords(before, after));
  if (!isEqual(before.showIf, after.showIf)) {
    parts.push(
      after.showIf ? `now shows when ${conditionLabel(after.showIf)}` : 'now always shows',
    );
  }
  if (before.note !== after.note) parts.push(noteWords(before.note, after.note));
  if (!isEqual(before.attributes, after.attributes)) parts.push('extra attributes changed');
  if (before.namespace !== after.namespace)
    parts.push(settingWords('namespace', before.namespace, after.namespace));
  if (parts.length === 0) parts.push('settings changed');

  // The words that name the element are not said twice.
  const name =
    summaryOf(before) === summaryOf(after)
      ? elementName(before, definition)
      : labelOf(before, definition);
  return `${name} ${parts.join('; ')}`;
}

/** For a text in which nothing changed but the notes on its parts. */
function innerNoteWords(before: PacketNode, after: PacketNode): string | undefined {
  const bare = (text: PacketNode): PacketNode => {
    return mapTree(text, (node) => withFields(node, { note: undefined }));
  };
  if (!isEqual(bare(before).children, bare(after).children)) return undefined;
  const [old, next] = [before, after].map((text) => findAll(text, (node) => node !== text));
  const changes = (old ?? []).flatMap(({ node }, index) => {
    const note = next?.[index]?.node.note;
    return note === node.note
      ? []
      : `at ${inQuotes(summaryOf(node))} ${noteWords(node.note, note)}`;
  });
  return changes.join('; ');
}

export function noteWords(before: string | undefined, after: string | undefined): string {
  if (before === undefined) return `got the note ${inQuotes(after ?? '')}`;
  return after === undefined
    ? `lost the note ${inQuotes(before)}`
    : `note ${became(before, after)}`;
}

function valueWords(value: Value | undefined): string | undefined {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return value === undefined ? undefined : displayText(value);
}

function repeatWords(before: PacketNode, after: PacketNode): string {
  if (!after.repeat) return 'no longer repeats';
  return before.repeat ? 'repeats in another way' : 'now repeats';
}
