import type { RepeatWay } from '../../design/edits/repeats.ts';
import type { Kind } from '../../design/select/kinds.ts';

export const KIND_LABELS: Record<Kind, string> = {
  text: 'Text',
  decimalPoint: 'Number 1,234.5',
  decimalComma: 'Number 1.234,5',
  dayFirst: 'Date 31/12',
  monthFirst: 'Date 12/31',
  yesNo: 'Yes or no',
};

export function wayLabel({ kind, table }: Omit<RepeatWay, 'repeat'>): string {
  switch (kind) {
    case 'rows':
      return 'For each row';
    case 'groups':
      return 'For each group of rows';
    case 'related':
      return `For each related row of ${table}`;
    case 'table':
      return `For all rows of ${table}`;
    case 'pieces':
      return 'For each piece of a cell';
    case 'lines':
      return 'For each line of a cell';
  }
}

/** Options for a Choice whose values are their own labels. */
export function named(names: readonly string[]): [string, string][] {
  return names.map((name) => [name, name]);
}
