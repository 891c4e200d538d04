// How an element is tied to data. All of it is plain data: there is no expression language.

/** Facts about the query being answered. `rest` is the search text after a matched prefix. */
export type QueryFact = 'search' | 'rest' | 'startAt' | 'count' | 'total' | 'domain' | 'queryId';

/** A cell of the innermost current row that has the column. */
export interface ColumnReference {
  column: string;
  /** Reaches past an inner table that has a column of the same name. */
  table?: string;
  /** Spells the cell as a legal id for an option. */
  as?: 'id';
}

export type FieldReference = ColumnReference | { form: string } | { query: QueryFact };

/** Stands for text that is only known when a query is answered. `if` gives true or false. */
export type Reference = FieldReference | { if: FieldCondition };

/** Text with references in it. A plain string is always literal, whatever braces it holds. */
export type Template = readonly (string | Reference)[];

/** A field by itself means that it is filled. */
export type FieldCondition =
  | FieldReference
  | { field: FieldReference; test: 'empty' | 'yes' | 'no' }
  | { field: FieldReference; test: 'equals' | 'notEquals'; value: string | FieldReference };

/** `hasItems` holds when one of the outermost repeats inside the element has an item. */
export type Condition = FieldCondition | { test: 'hasItems' };

export type FilterTest = 'contains' | 'hasWords' | 'startsWith' | 'equals' | 'atLeast' | 'atMost';

export interface RowFilter {
  column: string;
  /** A row also passes if one of these columns does. */
  orColumns?: readonly string[];
  test: FilterTest;
  value: { query: 'search' | 'rest' } | { form: string } | { text: string };
  /** `equals` compares numbers, dates and yes or no by value, not by spelling. */
  byValue?: boolean;
  /** With nothing to compare, no row passes. Otherwise every row does. */
  isRequired?: boolean;
  /** The id of the option that lets every row pass. */
  any?: string;
  /** The id of the checkbox that must be ticked for the filter to apply. */
  onlyIf?: string;
}

export interface Sort {
  column: string;
  descending?: boolean;
}

/** Applied in this order: sort, filters, distinct. */
export interface RowChoice {
  filters?: readonly RowFilter[];
  distinct?: string;
  sort?: Sort;
  /** Decides between rows that `sort` finds equal. */
  thenBy?: readonly Sort[];
}

interface RepeatBase {
  /** The most items to write. */
  limit?: number;
  /** Text to put between two items. */
  separator?: string;
}

export interface RowRepeat extends RepeatBase, RowChoice {
  over: 'rows';
  /** Absent: the current rows or, with `on`, their whole table. */
  table?: string;
  /** Keeps the rows of `table` whose `column` has the same text as a field outside the repeat. */
  on?: { column: string; equals: ColumnReference };
  /** One item for each value of this column, with the rows that have it as the current rows. */
  groupBy?: string;
}

/** Inside it, the field stands for one piece or line. */
export interface CellRepeat extends RepeatBase {
  over: 'pieces' | 'lines';
  field: ColumnReference;
  /** What parts the pieces. Absent: a comma. */
  splitAt?: string;
}

export type Repeat = RowRepeat | CellRepeat;
