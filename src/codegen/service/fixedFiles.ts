// The service runs the same routing, row selection and XML code as the designer.
const SOURCES = import.meta.glob<string>(
  [
    './template/*.ts',
    '../../design/select/*.ts',
    '../../protocol/packet/binding.ts',
    '../../protocol/vocabulary/namespaces.ts',
    '../../protocol/wire/{query,readQueries,registration,soap,statusPacket}.ts',
    '../../protocol/xml/{escape,limits,lines,parse,readError,serialize,tree}.ts',
  ],
  { query: '?raw', import: 'default', eager: true },
);

/** The files of `src/lib`, side by side, with their imports pointed at each other. */
export function libraryFiles(): [string, string][] {
  return Object.entries(SOURCES).map(([path, source]) => [
    `src/lib/${path.split('/').at(-1)}`,
    source.replace(/from '\.[^']*\/(\w+)\.ts'/g, "from './$1.js'"),
  ]);
}
