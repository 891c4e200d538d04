import { quoted } from '../support/quoted.ts';
import type { ScreenRule } from '../support/rule.ts';
import { isTooLarge } from '../../design/answer/answer.ts';
import { TooLarge } from '../../design/answer/size.ts';
import {
  isList,
  likelyAnyOption,
  mapFilters,
  setAnyOption,
  withSource,
} from '../../design/edits/filters.ts';
import { updateTable, withKind } from '../../design/edits/tables.ts';
import { screenAt, tableNamed, type Design, type Table } from '../../design/model/design.ts';
import { kindQuestion } from '../../design/model/kindQuestion.ts';
import { isEqual } from '../../design/model/plainData.ts';
import { controlNamed, formIdsOf, isStatic } from '../../design/model/references.ts';
import { rowChoicesOf } from '../../design/model/rowChoices.ts';
import { holderOf, repeatOf, walkScopes, type Scope } from '../../design/model/scopes.ts';
import { comparedColumns, rowsOf } from '../../design/model/tableRows.ts';
import { columnsOf, rowTest } from '../../design/select/filters.ts';
import { sortsOf } from '../../design/select/sorting.ts';
import {
  elementsOf,
  textOf,
  type PacketNode,
  type Repeat,
  type RowFilter,
  type RowRepeat,
} from '../../protocol/packet/node.ts';
import type { Path } from '../../protocol/packet/walk.ts';

type Found = ReturnType<ScreenRule['check']>;

export const rowRules: ScreenRule[] = [
  {
    id: 'repeat-without-rows',
    severity: 'warning',
    summary: 'An element repeats for each row, but its screen has no table.',
    check: (design, index) => {
      const choices = rowChoicesOf(design, screenAt(design, index));
      const path = choices.find(({ table }) => table === undefined)?.path;
      const message = 'This repeats for each row, but the screen has no table, so it never shows.';
      return path ? [{ message, path }] : [];
    },
  },
  {
    id: 'bad-rows',
    severity: 'warning',
    summary:
      'Rows or a repeat name a table, column, control, option or screen that does not exist.',
    check: (design, index) => {
      const screen = screenAt(design, index);
      const found: Found = [];
      const report = (missing: string[], path?: Path): void => {
        const subject = path ? 'This repeat uses' : 'The rows of this screen use';
        for (const what of missing) {
          const message = `${subject} ${what}, which does not exist, so the pane shows the wrong rows or none.`;
          found.push({ message, path });
        }
      };
      if (screen.rows) {
        const screens = design.screens.map(({ name }) => name);
        report(missingFromChoice(design, screen.rows, screen.rows.table));
        report(missingNames('screen', [screen.rows.whenEmpty], screens));
      }
      walkScopes(design, screen, (node, scope, path) => {
        const repeat = repeatOf(node);
        if (repeat) report(missingFromRepeat(design, repeat, scope), [...path]);
        return !isStatic(node);
      });
      return found;
    },
  },
  {
    id: 'ambiguous-column',
    severity: 'warning',
    summary: 'Numbers or dates that are sorted or compared can be read in two ways.',
    check: (design, index) => {
      const questions = rowChoicesOf(design, screenAt(design, index)).flatMap(
        ({ choice, table: name }) => {
          const table = tableNamed(design, name);
          return table ? comparedColumns(choice).flatMap((column) => askKind(table, column)) : [];
        },
      );
      return [...new Map(questions.map((found) => [found.message, found])).values()];
    },
  },
  {
    id: 'checkbox-filter',
    severity: 'warning',
    summary:
      'A filter compares a column with a checkbox, so it also filters while that is not ticked.',
    check: (design, index) => {
      return filtersOnControls(design, index).flatMap(({ filter, control, path }) => {
        if (control.type !== 'Checkbox') return [];
        const apply = (current: Design): Design => {
          return mapFilters(current, (each, table) => {
            return isEqual(each, filter) ? withSource(current, table, each, each.value) : each;
          });
        };
        return {
          message: `The filter looks for "true" or "false" in ${quoted(filter.column)}, so it also filters while ${quoted(textOf(control, 'id'))} is not ticked.`,
          path,
          fix: { label: 'Filter only while it is ticked', apply },
        };
      });
    },
  },
  {
    id: 'any-option',
    severity: 'warning',
    summary:
      'A list starts with an option such as "Any", which its filter looks for in the column.',
    check: (design, index) => {
      return filtersOnControls(design, index).flatMap(({ filter, control, path, table }) => {
        const any = isList(control) ? likelyAnyOption(control) : undefined;
        if (any === undefined || filter.any !== undefined || !table) return [];
        const rows = rowsOf(table);
        if ([...rows.keys()].some(rowTest(rows, filter, any, table.kinds))) return [];
        const apply = (current: Design): Design =>
          setAnyOption(current, textOf(control, 'id'), any);
        return {
          message: `Choosing ${quoted(any)} finds nothing, since the filter looks for it in ${quoted(filter.column)}.`,
          path,
          fix: { label: 'Let it show every row', apply },
        };
      });
    },
  },
  {
    id: 'too-large',
    severity: 'error',
    summary: 'The reply to the sample query would have more than 100,000 elements.',
    check: (design, index) => {
      const screen = screenAt(design, index);
      return isTooLarge(design, screen) ? [{ message: new TooLarge(screen.name).message }] : [];
    },
  },
];

function missingNames(
  kind: string,
  used: (string | undefined)[],
  known: readonly string[],
): string[] {
  const unknown = used.filter((name) => name !== undefined).filter((name) => !known.includes(name));
  return [...new Set(unknown)].map((name) => `the ${kind} ${quoted(name)}`);
}

function missingFromChoice(
  design: Design,
  choice: Omit<RowRepeat, 'over'>,
  tableName: string,
): string[] {
  const table = tableNamed(design, tableName);
  const filters = choice.filters ?? [];
  const sorted = sortsOf(choice).map(({ column }) => column);
  const columns = [
    ...filters.flatMap(columnsOf),
    choice.distinct,
    ...sorted,
    choice.groupBy,
    choice.on?.column,
  ];
  const controls = filters.flatMap(({ value, onlyIf }) => [
    'form' in value ? value.form : undefined,
    onlyIf,
  ]);
  const options = filters.flatMap(({ value, any }) => {
    const control = 'form' in value ? controlNamed(design, value.form) : undefined;
    const ids = elementsOf(control).map((option) => textOf(option, 'id'));
    return control ? missingNames('option', [any], ids) : [];
  });
  return [
    ...(table
      ? missingNames('column', columns, table.columns)
      : missingNames('table', [tableName], [])),
    ...missingNames('control', controls, formIdsOf(design)),
    ...options,
  ];
}

function missingFromRepeat(design: Design, repeat: Repeat, { outer, table }: Scope): string[] {
  const field = repeat.over === 'rows' ? repeat.on?.equals : repeat.field;
  const missing =
    field && outer && !holderOf(outer, field) ? [`the column ${quoted(field.column)}`] : [];
  if (repeat.over !== 'rows' || table === undefined) return missing;
  // The screen's own rows report their missing table.
  if (repeat.table === undefined && !tableNamed(design, table)) return missing;
  return [...missing, ...missingFromChoice(design, repeat, table)];
}

function askKind(table: Table, column: string): Found {
  const question = kindQuestion(table, column);
  if (!question) return [];
  const [fix, otherFix] = question.answers.map(({ kind, meaning }) => ({
    label: `It means ${meaning}`,
    apply: (design: Design): Design =>
      updateTable(design, table.name, (each) => withKind(each, column, kind)),
  }));
  const message = `${quoted(question.example)} in the column ${quoted(column)} can be read in two ways, which sort and compare differently.`;
  return [{ message, fix, otherFix }];
}

interface ControlFilter {
  filter: RowFilter;
  control: PacketNode;
  table: Table | undefined;
  path?: Path;
}

function filtersOnControls(design: Design, index: number): ControlFilter[] {
  return rowChoicesOf(design, screenAt(design, index)).flatMap(({ choice, table, path }) => {
    return (choice.filters ?? []).flatMap((filter) => {
      const control = 'form' in filter.value ? controlNamed(design, filter.value.form) : undefined;
      return control ? [{ filter, control, table: tableNamed(design, table), path }] : [];
    });
  });
}
