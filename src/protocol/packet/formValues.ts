import { elementsOf, isOn, textOf, type PacketNode } from './node.ts';
import { walk } from './walk.ts';

/** What a control reports before anyone touches it. Buttons and links report nothing. */
export function initialValue(control: PacketNode): string | undefined {
  switch (control.type) {
    case 'Edit':
      return textOf(control, 'value');
    case 'Checkbox':
      return String(isOn(control, 'selected'));
    case 'Listbox':
    case 'RadioGroup': {
      const options = elementsOf(control, 'Option');
      return textOf(options.find((option) => isOn(option, 'selected')) ?? options[0], 'id');
    }
    default:
      return undefined;
  }
}

/** The parameters of a requery, by control id, in document order. */
export function formValues(
  packet: PacketNode,
  entered: ReadonlyMap<string, string> = new Map(),
): Record<string, string> {
  const values: [string, string][] = [];
  walk(packet, (node) => {
    const initial = initialValue(node);
    const id = initial === undefined ? '' : textOf(node, 'id');
    if (initial !== undefined && id !== '') values.push([id, entered.get(id) ?? initial]);
  });
  return Object.fromEntries(values);
}
