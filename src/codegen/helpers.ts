// The functions that a writer may need. Each is written out only if the writer calls it.
import { YES_WORDS } from '../design/select/kinds.ts';
import { FORBIDDEN_CHARACTERS } from '../protocol/xml/escape.ts';
import { dataLiteral } from './source.ts';

export const HELPERS = {
  formValue: `function formValue(input: Input, id: string): string {
  const value: unknown = input.form[id];
  return typeof value === 'string' ? value : '';
}`,

  isSame: `function isSame(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}`,

  isYes: `function isYes(text: string): boolean {
  const words = ${dataLiteral(YES_WORDS, '  ', 0)};
  return words.includes(text.trim().toLowerCase());
}`,

  optionId: String.raw`/** An option's id must be an XML name, so other characters become _x0020_ and the like. */
function optionId(text: string): string {
  const id = text.trim().replace(/^[\d.-]|[^\w.-]|_(?=x|$)/g, (character) => {
    return '_x' + character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0') + '_';
  });
  return id || '_';
}`,

  percentEncoded: String.raw`/** encodeURIComponent throws on half a surrogate pair. */
function percentEncoded(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, ''));
}`,

  xmlText: `/**
 * xmlbuilder2 leaves anything shaped like an entity unescaped, and writes characters that XML
 * forbids as they are. Pass all text that comes from outside through this.
 */
function xmlText(text: string): string {
  return text
    .replace(${String(FORBIDDEN_CHARACTERS)}, '')
    .replace(/&/g, '&amp;')
    .replace(/\\n/g, '&#10;');
}`,
};

export type Helper = keyof typeof HELPERS;

/** A service keeps these in one file. `formValue` needs its writer's own Input. */
export const SHARED_HELPERS: Helper[] = (Object.keys(HELPERS) as Helper[]).filter((name) => {
  return name !== 'formValue';
});
