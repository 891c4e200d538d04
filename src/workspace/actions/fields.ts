import { withKeptChoice, withOptionTemplate } from '../../design/edits/choices.ts';
import { renameControl, setField } from '../../design/edits/fields.ts';
import { renameOption } from '../../design/edits/filters.ts';
import { withOptionText } from '../../design/edits/lists.ts';
import { scopeAt } from '../../design/model/scopes.ts';
import { plainTextOf, withPlainText } from '../../design/text/plainText.ts';
import { ownStylesOf, runsOf, withRuns } from '../../design/text/richText.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { isTemplate, valueOf, type PacketNode } from '../../protocol/packet/node.ts';
import { definitionAt } from '../../protocol/packet/places.ts';
import { updateAt } from '../../protocol/packet/tree.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { typedValue } from '../../protocol/read/readValues.ts';
import type { Field } from '../../protocol/vocabulary/definition.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { syntaxFor } from './fieldSyntax.ts';

/** A field as it is typed. `children` names the running text of a paragraph. */
export function typedText(current: OpenDesign, node: PacketNode, name: string): string {
  const syntax = syntaxFor(current, node);
  return name === 'children'
    ? plainTextOf(runsOf(node, syntax))
    : syntax.print(valueOf(node, name));
}

export function typeInto(current: OpenDesign, at: Located, name: string, text: string): void {
  const { design, screenIndex } = current;
  const { node } = at;
  const { starter } = definitionAt(at);
  const field = fieldsOf(node.type).find((candidate) => candidate.name === name);
  const label = `Edit ${field?.label.toLowerCase() ?? 'text'}`;
  const options = { typingIn: `${keyOf(node)} ${name}` };
  const syntax = syntaxFor(current, node);
  const parsed = syntax.parse(text);
  const list = at.ancestors.at(-1);

  if (!field) {
    const runs = withPlainText(runsOf(node, syntax), text, ownStylesOf(node));
    current.editNode(label, at, () => withRuns(node, runs, syntax), options);
  } else if (
    node.type === 'Option' &&
    name === 'text' &&
    list &&
    [parsed, node.text].some(isTemplate)
  ) {
    const scope = scopeAt(design, current.screen, at.ancestors);
    const filled = withOptionTemplate(design, scope, list, node, parsed);
    const next = updateAt(current.screen.packet, at.path, () => filled);
    current.editPacket(
      label,
      isTemplate(filled.selected) ? withoutFixedChoice(next, at) : next,
      options,
    );
  } else if (typeof parsed !== 'string') {
    current.edit(label, setField(design, screenIndex, at, name, parsed), options);
  } else if (node.type === 'Option' && name === 'id') {
    current.rename(label, options.typingIn, (start) =>
      renameOption(start, screenIndex, at.path, parsed),
    );
  } else if (field.kind === 'controlId') {
    current.rename(label, options.typingIn, (start) =>
      renameControl(start, screenIndex, at.path, parsed),
    );
  } else if (node.type === 'Option' && name === 'text' && list) {
    current.editNode(label, at, () => withOptionText(node, parsed, list, design), options);
  } else {
    // Clearing a field removes it from the XML, unless the element is never without it.
    const isKept =
      parsed !== '' ||
      (starter && name in starter && isAlwaysWritten(node, field)) ||
      (name === 'domain' && !!design.service);
    const value = isKept ? typedValue(field, parsed) : undefined;
    current.edit(label, setField(design, screenIndex, at, name, value), options);
  }
}

/** Beside options that are selected by data, a fixed choice would make two. */
function withoutFixedChoice(packet: PacketNode, option: Located): PacketNode {
  return updateAt(packet, option.path.slice(0, -1), (list) => withKeptChoice(list, true));
}

/** A caption or a choice can be taken away again. */
function isAlwaysWritten(node: PacketNode, field: Field): boolean {
  return !field.choices && node.type !== 'Edit';
}

export function setFlag(current: OpenDesign, at: Located, field: Field, isOn: boolean): void {
  // A default is left out of the XML.
  const value = isOn === (field.default ?? false) ? undefined : isOn;
  current.edit(
    `Set ${field.label.toLowerCase()}`,
    setField(current.design, current.screenIndex, at, field.name, value),
  );
}
