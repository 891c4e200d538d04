// An ESLint rule that keeps the imports in src/ pointing one way.
import { dirname, join, relative, sep } from 'node:path';

const SOURCE = join(import.meta.dirname, '..', '..', 'src');

/**
 * Each room, with the rooms that it may import and its own folders in order. A folder may import
 * only those before it, so there can be no ring. `.` stands for the files in the room itself.
 */
const ROOMS = {
  protocol: { imports: [], folders: 'xml vocabulary packet read wire write open' },
  design: {
    imports: ['protocol'],
    folders:
      'select model parts text migrations files data answer edits build patterns paste search compare',
  },
  checks: { imports: ['design', 'protocol'], folders: 'support rules .' },
  service: { imports: ['design', 'protocol'], folders: 'data sql answer http client .' },
  codegen: {
    imports: ['service', 'design', 'protocol'],
    folders: '. service/sql service service/template',
  },
  workspace: { imports: ['checks', 'design', 'protocol'], folders: 'base storage open actions .' },
  pane: { imports: ['protocol'], folders: '. menu views' },
  handover: { imports: ['pane', 'codegen', 'design', 'protocol'], folders: '.' },
  editor: {
    imports: ['workspace', 'handover', 'pane', 'codegen', 'checks', 'design', 'protocol'],
    folders: `styles words workers browser drag app widgets fields actions problems binding screens
      inspector menu patterns find insert canvas/inline canvas board outline palette code data try compare versions dialogs shell .`,
  },
  cli: {
    imports: ['handover', 'codegen', 'service', 'checks', 'design', 'protocol'],
    folders: 'support update bench .',
  },
  library: { imports: ['service', 'checks', 'design', 'protocol'], folders: '.' },
  serviceWorker: { imports: [], folders: '.' },
};

function placeOf(file) {
  const [room, ...folders] = relative(SOURCE, dirname(file)).split(sep);
  return { room, folder: folders.join('/') || '.' };
}

/** Why `file` may not import `imported`, if so. */
function importFault(file, imported) {
  const [from, to] = [placeOf(file), placeOf(imported)];
  if (from.room === '' || to.room === '..') return undefined;
  const { imports, folders } = ROOMS[from.room] ?? { imports: [], folders: '' };
  if (from.room !== to.room) {
    return imports.includes(to.room) ? undefined : `${from.room}/ may not import ${to.room}/.`;
  }
  const order = folders.split(/\s+/);
  const unlisted = [from.folder, to.folder].find((folder) => !order.includes(folder));
  if (unlisted) return `List ${from.room}/${unlisted} in scripts/lint/folderOrder.js.`;
  if (order.indexOf(to.folder) <= order.indexOf(from.folder)) return undefined;
  return `${from.room}/${from.folder} may not import ${to.room}/${to.folder}, which comes after it.`;
}

export const folderOrder = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      // A style sheet or a text imports nothing, so it cannot close a ring.
      if (/\.css$|\?raw$/.test(source.value)) return;
      const message = importFault(context.filename, join(dirname(context.filename), source.value));
      if (message) context.report({ node: source, message });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};
