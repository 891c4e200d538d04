import type { InputPart } from './expressions.ts';
import { isListOfText, isPlain, withInnerLists, type List, type Plan } from './plan.ts';
import { propertyKey } from './source.ts';

interface Member {
  declaration: string;
  help?: string;
}

const PARTS: Record<InputPart, Member> = {
  domain: { declaration: 'domain?: string', help: 'The domain attribute of the query, to echo.' },
  queryId: { declaration: 'queryId?: string', help: 'The QueryId of the query, to echo.' },
  search: { declaration: 'search: string', help: 'The search text.' },
  rest: { declaration: 'rest: string', help: "The search text after the screen's prefix." },
  form: { declaration: 'form: Readonly<Record<string, string>>', help: 'Values by control id.' },
  count: { declaration: 'count: number', help: 'How many rows this page has.' },
  startAt: { declaration: 'startAt: number', help: 'The number of the first row, from 1.' },
  total: { declaration: 'total: number', help: 'How many rows there are on all pages.' },
};
const BEFORE_LISTS: InputPart[] = ['domain', 'queryId', 'search', 'rest', 'form'];
const AFTER_LISTS: InputPart[] = ['count', 'startAt', 'total'];

/** What the top of the input holds, in order. */
export function inputMembers(plan: Plan, parts: ReadonlySet<InputPart>): (InputPart | List)[] {
  const isUsed = (part: InputPart): boolean => parts.has(part);
  return [...BEFORE_LISTS.filter(isUsed), ...plan.lists, ...AFTER_LISTS.filter(isUsed)];
}

/** The declarations of the items' types, then of `Input`. */
export function inputTypes(plan: Plan, members: readonly (InputPart | List)[]): string[] {
  const top = members.map((member) => {
    if (typeof member === 'string') return PARTS[member];
    const help = isPlain(member.repeat) ? 'The rows of this page, in order.' : helpFor(member);
    return { ...listMember(member), help };
  });
  const items = withInnerLists(plan.lists).filter((list) => !isListOfText(list));
  return [...items.map(itemType), declared('Input', top)];
}

function itemType({ names, columns, lists }: List): string {
  const cells = columns.map((column) => ({ declaration: `${propertyKey(column)}: string` }));
  return declared(names.type, [...cells, ...lists.map(listMember)]);
}

export function listMember({ names }: List): Member {
  return { declaration: `${propertyKey(names.property)}: readonly ${names.type}[]` };
}

function helpFor({ repeat }: List): string {
  if (repeat.over !== 'rows') return `The ${repeat.over} of a cell in the first row.`;
  if (repeat.on) return 'What belongs to the first row, in order.';
  if (repeat.table !== undefined) return 'A list apart from the page of rows, in order.';
  return repeat.groupBy === undefined
    ? 'A choice from the rows of this page, in order.'
    : 'The rows of this page in groups, in order.';
}

export function declared(name: string, members: readonly Member[]): string {
  if (members.length === 0) return `export type ${name} = object;`;
  const lines = members.map(({ declaration, help }) => {
    return `${help ? `  /** ${help} */\n` : ''}  ${declaration};\n`;
  });
  return `export interface ${name} {\n${lines.join('')}}`;
}
