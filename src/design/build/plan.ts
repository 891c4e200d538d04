// Which part each column plays on the screens, and which lists stand inside a row.
import type { RowRepeat, Template } from '../../protocol/packet/node.ts';
import type { Design, Table } from '../model/design.ts';
import { describeColumns, isIdName, labelOf, type Column } from './columns.ts';

export interface Plan {
  table: Table;
  label: string;
  /** One column, or a first and a last name. Empty where no column is fit for it. */
  title: Column[];
  /** The text that says most about a row. */
  summary: Column | undefined;
  /** All else that is worth showing, in the table's order. */
  others: Column[];
  lists: InnerList[];
}

export interface InnerList extends Plan {
  repeat: RowRepeat;
}

const TITLE_NAME =
  /^(full |display )?(name|title|word|headword|term|label|subject|headline|question|item|product|titel|titre|nom|nombre|nome|naam|название|имя|名前|名称|商品名)$/i;
const TITLE_ENDING = / (name|title)$/i;
const FIRST_NAME = /^(first|given|fore)( ?name)?$|^(vorname|prénom)$/i;
const LAST_NAME = /^(last|family|sur)( ?name)?$|^(nachname|nom)$/i;
const SUMMARY_NAME =
  /\b(desc|description|summary|abstract|definition|meaning|answer|about|beschreibung)\b/i;
const LONGEST_TITLE = 100;

/** `outer` names the tables around this one, so that tables in a ring come to an end. */
export function planOf(design: Design, table: Table, outer: string[] = []): Plan {
  const path = [...outer, table.name];
  const lists = (design.tables ?? []).flatMap((child): InnerList[] => {
    const { name, parent } = child;
    if (parent?.table !== table.name || path.includes(name)) return [];
    const on = { column: parent.column, equals: { column: parent.parentColumn } };
    return [{ ...planOf(design, child, path), repeat: { over: 'rows', table: name, on } }];
  });

  const columns = describeColumns(table).filter(({ name }) => name !== table.parent?.column);
  const title = titleAmong(columns);
  const rest = columns.filter((column) => !title.includes(column) && !column.isRowNumber);
  const summary = summaryAmong(rest);
  const others = rest.filter((column) => column !== summary);
  return { table, label: labelOf(table.name), title, summary, others, lists };
}

export function fieldOf({ name }: Column): { column: string } {
  return { column: name };
}

export function titleText({ title, label }: Plan): Template {
  const [first, second] = title;
  if (!first) return [label];
  if (second) return [fieldOf(first), ' ', fieldOf(second)];
  // A bare number says little.
  const isNumbered = first.holds === 'value' && isIdName(first.name);
  return isNumbered ? [`${label} `, fieldOf(first)] : [fieldOf(first)];
}

export function shownColumns({ title, summary, others }: Plan): Column[] {
  return summary ? [...title, summary, ...others] : [...title, ...others];
}

/** The address that a row's title leads to. */
export function linkOf({ others }: Plan): Column | undefined {
  const links = others.filter(({ holds }) => holds === 'link');
  return links.find(({ isAlwaysFilled }) => isAlwaysFilled) ?? links[0];
}

/** Whether the column fits beside its label. */
export function isFact({ holds, hasLineBreaks }: Column): boolean {
  return (holds === 'text' || holds === 'value') && !hasLineBreaks;
}

/** The few facts that a list has room for. */
export function mainFacts({ others }: Plan, most: number): Column[] {
  const facts = others.filter((column) => {
    return isFact(column) && column.filledShare > 0.5 && !isIdName(column.name);
  });
  return facts.slice(0, most);
}

function titleAmong(columns: Column[]): Column[] {
  const texts = columns.filter(({ holds }) => holds === 'text');
  const first = texts.find(({ label }) => FIRST_NAME.test(label));
  const last = texts.find(({ label }) => LAST_NAME.test(label));
  if (first && last) return [first, last];

  const fit = columns.filter(({ holds, hasLineBreaks, averageLength }) => {
    if (holds === 'prose') return !hasLineBreaks && averageLength <= LONGEST_TITLE;
    return holds !== 'image' && holds !== 'link';
  });
  const scored = fit.map((column, index) => ({ column, score: titleScore(column, index) }));
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best ? [best.column] : [];
}

/** A title is short text that most rows have, each its own, and it tends to come early. */
function titleScore(column: Column, index: number): number {
  const { label, name, holds, filledShare, distinctShare } = column;
  let score = 4 * filledShare + 2 * distinctShare - Math.min(index, 10) * 0.15;
  if (TITLE_NAME.test(label)) score += 3;
  else if (TITLE_ENDING.test(label)) score += 1.5;
  if (isIdName(name)) score -= 2;
  if (holds === 'prose' || holds === 'email') score -= 1.5;
  return holds === 'value' ? score - 4 : score;
}

function summaryAmong(columns: Column[]): Column | undefined {
  const texts = columns.filter(({ holds }) => holds === 'text' || holds === 'prose');
  return (
    texts.find(({ label }) => SUMMARY_NAME.test(label)) ??
    texts.find(({ holds }) => holds === 'prose')
  );
}
