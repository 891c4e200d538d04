// One edit of each kind that a user can make. `pick` chooses among the places where it can be made.
import { setTrigger } from '../../src/design/edits/connections.ts';
import { renameControl } from '../../src/design/edits/fields.ts';
import {
  addScreen,
  removeScreen,
  renameScreen,
  updatePacket,
  updateScreen,
} from '../../src/design/edits/screens.ts';
import {
  addTable,
  removeColumn,
  renameColumn,
  renameTable,
  updateTable,
  withCells,
  withColumn,
} from '../../src/design/edits/tables.ts';
import { insertAt, removeAt, updateAt, withFields } from '../../src/protocol/packet/tree.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';

const isBlock = ({ type }) => ['P', 'Heading', 'NewQuery', 'Tabular'].includes(type);
const isHolder = ({ type }) => ['Content', 'Heading'].includes(type);

function onElement(design, pick, matches, change) {
  const found = design.screens.flatMap(({ packet }, screen) =>
    findAll(packet, matches).map((at) => ({ ...at, screen })),
  );
  const at = pick(found);
  return at ? updatePacket(design, at.screen, (packet) => change(packet, at)) : design;
}

const setOn = (matches, fields) => (design, pick, word) =>
  onElement(design, pick, matches, (packet, { path }) =>
    updateAt(packet, path, (node) => withFields(node, fields(word, node))),
  );
const insert = (design, pick, node) =>
  onElement(design, pick, isHolder, (packet, at) =>
    insertAt(packet, at.path, pick([...Array((at.node.children?.length ?? 0) + 1).keys()]), [node]),
  );
const onScreen = (edit) => (design, pick, word) =>
  edit(design, pick([...design.screens.keys()]), word);
const onTable = (edit) => (design, pick, word) => edit(design, pick(design.tables), pick, word);
const inTable = (edit) =>
  onTable((design, table, pick, word) =>
    updateTable(design, table.name, () => edit(table, pick, word)),
  );

export const SINGLE_EDITS = {
  retitle: setOn(
    ({ type }) => type === 'Heading',
    (text) => ({ text }),
  ),
  retype: setOn(
    ({ type }) => type === 'P',
    (word) => ({ children: [word, { type: 'Char', bold: true, text: 'b' }] }),
  ),
  condition: setOn(isBlock, (column) => ({ showIf: { column } })),
  add: (design, pick, word) =>
    insert(design, pick, {
      type: 'Heading',
      text: word,
      children: [{ type: 'P', children: [`${word} inside`] }],
    }),
  remove: (design, pick) =>
    onElement(design, pick, isBlock, (packet, { path }) => removeAt(packet, path)),
  move: (design, pick) => {
    let taken;
    const emptied = onElement(design, pick, isBlock, (packet, { node, path }) => {
      taken = node;
      return removeAt(packet, path);
    });
    return taken ? insert(emptied, pick, taken) : design;
  },
  renameControl: (design, pick, word) => {
    const screen = design.screens.findIndex(
      ({ packet }) => findAll(packet, ({ type }) => type === 'Listbox').length > 0,
    );
    return screen < 0
      ? design
      : renameControl(
          design,
          screen,
          findAll(design.screens[screen].packet, ({ type }) => type === 'Listbox')[0].path,
          word,
        );
  },
  addScreen: (design, _, word) => addScreen(design, word, { kind: 'searchIs', value: word }),
  removeScreen: onScreen((design, index) =>
    design.screens.length > 2 ? removeScreen(design, index) : design,
  ),
  renameScreen: onScreen(renameScreen),
  moveScreen: onScreen((design, index) => ({
    ...design,
    screens: [design.screens[index], ...design.screens.toSpliced(index, 1)],
  })),
  trigger: onScreen((design, index, value) =>
    setTrigger(design, index, { kind: 'searchStartsWith', value }),
  ),
  sample: onScreen((design, index, search) => updateScreen(design, index, { sample: { search } })),
  name: (design, _, name) => ({ ...design, name }),
  addTable: (design, _, name) => addTable(design, { name, columns: [name], rows: [['1']] }),
  renameTable: onTable((design, table, _, word) => renameTable(design, table.name, word)),
  renameColumn: onTable((design, table, pick, word) =>
    renameColumn(design, table.name, pick(table.columns), word),
  ),
  removeColumn: onTable((design, table, pick) =>
    table.columns.length > 2
      ? removeColumn(design, table.name, pick([...table.columns.keys()]))
      : design,
  ),
  addColumn: inTable(withColumn),
  cell: inTable((table, pick, word) =>
    withCells(table, pick([...table.rows.keys()]) ?? 0, pick([...table.columns.keys()]), [[word]]),
  ),
  addRow: inTable((table, _, word) => withCells(table, table.rows.length, 0, [[word]])),
  removeRow: inTable((table, pick) => ({
    ...table,
    rows: table.rows.toSpliced(pick([...table.rows.keys()]) ?? 0, 1),
  })),
};
