import { choicesOf, type Field, type Target } from '../../protocol/vocabulary/definition.ts';

/** A field's choices with their labels. The empty value leaves the field out, which is its default. */
export function choiceOptions(
  field: Field,
  target: Target,
  current: string,
): [string, string][] | undefined {
  const choices = choicesOf(field, target);
  if (!choices) return undefined;
  const labelOf = (choice: string): string => field.choiceLabels?.[choice] ?? choice;
  const absent =
    field.default === undefined ? 'None' : `${labelOf(String(field.default))} (default)`;
  // The default is listed a second time only while the XML spells it out.
  const listed = choices.filter((choice) => choice !== field.default || choice === current);
  return [['', absent], ...listed.map((choice): [string, string] => [choice, labelOf(choice)])];
}
