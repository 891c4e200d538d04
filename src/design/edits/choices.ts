// Controls that take their options, and what is chosen, from data.
import { initialValue } from '../../protocol/packet/formValues.ts';
import {
  childrenOf,
  displayText,
  elementsOf,
  isNode,
  isOn,
  isReference,
  isTemplate,
  textOf,
  type FieldCondition,
  type FieldReference,
  type NodeChanges,
  type PacketNode,
  type Template,
  type Value,
} from '../../protocol/packet/node.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';
import type { Design } from '../model/design.ts';
import { uniqueName } from '../model/names.ts';
import { isEqual } from '../model/plainData.ts';
import { referencesIn } from '../model/references.ts';
import { holderOf, type Scope } from '../model/scopes.ts';

/** The condition that a flag comes from, if it does. */
export function conditionOf(value: Value | undefined): FieldCondition | undefined {
  const [only, other] = isTemplate(value) ? value : [];
  return isReference(only) && 'if' in only && other === undefined ? only.if : undefined;
}

/**
 * Sets an option's text. A column in it makes one option for each of the column's values, with an
 * id of its own. Settings that followed from the old text follow the new one.
 */
export function withOptionTemplate(
  design: Design,
  scope: Scope,
  list: PacketNode,
  option: PacketNode,
  text: string | Template,
): PacketNode {
  const before = settingsFor(design, scope, list, option.text);
  const after = settingsFor(design, scope, list, text);
  const hasOwnId = isTemplate(option.id) && !isEqual(option.id, before?.id);
  if (hasOwnId || (!before && !after)) return withFields(option, { text });

  const isDerived = (name: 'repeat' | 'selected'): boolean => {
    return typeof option[name] !== 'object' || isEqual(option[name], before?.[name]);
  };
  const others = elementsOf(list, 'Option').map((other) => textOf(other, 'id'));
  return withFields(option, {
    text,
    id: after?.id ?? uniqueName('Option', others),
    ...(isDerived('selected') && { selected: after?.selected }),
    ...(isDerived('repeat') && { repeat: after?.repeat }),
  });
}

/** The options come from the whole table, so that a search does not take choices away. */
function settingsFor(
  design: Design,
  scope: Scope,
  list: PacketNode,
  text: Value | undefined,
): NodeChanges | undefined {
  const parts = isTemplate(text) ? text.filter(isReference) : [];
  const field = parts.find((part) => 'column' in part);
  if (!field) return undefined;
  const { column } = field;
  const owner = design.tables?.find(({ columns }) => columns.includes(column));
  const table = holderOf(scope, field)?.table ?? owner?.name;
  return {
    id: [{ column, as: 'id' }],
    selected: typeof list.id === 'string' ? whenChosen(list.id, { column }) : undefined,
    repeat: { over: 'rows', table, distinct: column, sort: { column } },
  };
}

function whenChosen(form: string, value: string | FieldReference): Template {
  return [{ if: { field: { form }, test: 'equals', value } }];
}

export function canKeepChoice(control: PacketNode): boolean {
  return typeof control.id === 'string' && initialValue(control) !== undefined;
}

/** Whether a form that is sent again shows the control as its user left it. */
export function keepsChoice(control: PacketNode): boolean {
  const options = elementsOf(control, 'Option');
  const readsOwnValue = (node: PacketNode): boolean => {
    return referencesIn(node).some((field) => isEqual(field, { form: control.id }));
  };
  if (options.length === 0) return readsOwnValue(control);
  // With nothing selected the first option shows, so it needs no flag.
  return options.some(readsOwnValue) && options.slice(1).every(readsOwnValue);
}

export function withKeptChoice(control: PacketNode, isKept: boolean): PacketNode {
  const field = { form: textOf(control, 'id') };
  if (control.type === 'Edit') return withFields(control, { value: isKept ? [field] : undefined });
  if (control.type === 'Checkbox') {
    const untilCleared: FieldCondition = { field, test: 'notEquals', value: 'false' };
    if (!isKept) {
      return withFields(control, {
        selected: isEqual(conditionOf(control.selected), untilCleared) || undefined,
      });
    }
    const condition: FieldCondition = isOn(control, 'selected')
      ? untilCleared
      : { field, test: 'yes' };
    return withFields(control, { selected: [{ if: condition }] });
  }
  const children = childrenOf(control).map((child) => {
    if (!isNode(child) || child.type !== 'Option') return child;
    const value = isKept ? reportedValue(child) : undefined;
    return withFields(child, {
      selected: value === undefined ? undefined : whenChosen(field.form, value),
    });
  });
  return withChildren(control, children);
}

/** What a screen finds in the form when the option was chosen. */
function reportedValue({ id }: PacketNode): string | FieldReference | undefined {
  if (!isTemplate(id)) return displayText(id);
  const [only, other] = id;
  if (!isReference(only) || 'if' in only || other !== undefined) return undefined;
  return 'column' in only ? { ...only, as: undefined } : only;
}
