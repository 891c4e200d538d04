// The texts of an element that find and replace may touch.
import {
  childrenOf,
  displayText,
  isNode,
  isTemplate,
  valueOf,
  type Child,
  type PacketNode,
  type Reference,
  type Value,
} from '../../protocol/packet/node.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';
import type { ElementDefinition, Field } from '../../protocol/vocabulary/definition.ts';

/** Names the running text of a paragraph or of styled text. */
const RUNNING_TEXT = 'children';

/** Text fields that a program reads. A link's query decides which screen answers it. */
const NOT_WORDING = ['query', 'build', 'icon', 'documentType'];

export interface TextVisitor {
  /** Gives the text to put in the piece's place. */
  piece: (text: string) => string;
  /** A field, or a border that no match may cross, as it is shown. */
  barrier: (shown: string) => void;
}

/** The names of the fields that hold wording, and if asked those that hold addresses. */
export function searchedFields(
  node: PacketNode,
  definition: ElementDefinition,
  inAddresses: boolean,
): string[] {
  if (node.type === 'P' || node.type === 'Char') return [RUNNING_TEXT];
  if (node.type === 'Property') return node.valueType === 'String' ? ['value'] : [];
  const isSearched = ({ name, kind }: Field): boolean => {
    if (definition.group === 'Envelope') return name === 'copyright';
    if (kind === 'url') return inAddresses;
    return (kind === 'text' || kind === 'longText') && !NOT_WORDING.includes(name);
  };
  return definition.fields.filter(isSearched).map(({ name }) => name);
}

/** Goes through one text of an element in reading order, and gives the element with its changes. */
export function mapText(node: PacketNode, field: string, visitor: TextVisitor): PacketNode {
  if (field !== RUNNING_TEXT)
    return withFields(node, { [field]: mapValue(valueOf(node, field), visitor) });

  const withText = withFields(node, { text: mapValue(node.text, visitor) });
  const before = childrenOf(node);
  const after = before.map((child) => mapChild(child, visitor));
  const isSame = after.every((child, index) => child === before[index]);
  return isSame ? withText : withChildren(withText, after);
}

function mapChild(child: Child, visitor: TextVisitor): Child {
  if (!isNode(child)) return mapPart(child, visitor);
  // Words that repeat, or come and go, do not always stand next to their neighbours.
  const standsApart = child.type !== 'Char' || !!child.repeat || !!child.showIf;
  if (standsApart) visitor.barrier('');
  if (child.type !== 'Char') return child;
  const changed = mapText(child, RUNNING_TEXT, visitor);
  if (standsApart) visitor.barrier('');
  const isEmptied = changed !== child && !changed.text && !changed.children;
  return isEmptied ? '' : changed;
}

function mapValue(value: Value | undefined, visitor: TextVisitor): Value | undefined {
  if (typeof value === 'string') return visitor.piece(value);
  if (!isTemplate(value)) return value;
  const parts = value.map((part) => mapPart(part, visitor));
  const isSame = parts.every((part, index) => part === value[index]);
  return isSame ? value : parts.filter((part) => part !== '');
}

function mapPart(part: string | Reference, visitor: TextVisitor): string | Reference {
  if (typeof part === 'string') return visitor.piece(part);
  visitor.barrier(displayText([part]));
  return part;
}
