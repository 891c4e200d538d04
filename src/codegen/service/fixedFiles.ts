import { HELPERS, SHARED_HELPERS } from '../helpers.ts';

// The service runs the same handler, routing, row selection and XML code as the designer.
const SOURCES = import.meta.glob<string>(
  [
    './template/*.ts',
    '../../service/{data,http}/*.ts',
    '../../service/answer/{chooseScreen,service,sharePointReply,sharePointRows}.ts',
    '../../design/select/*.ts',
    '../../protocol/packet/binding.ts',
    '../../protocol/vocabulary/namespaces.ts',
    '../../protocol/wire/{query,readQueries,registration,soap,statusPacket}.ts',
    '../../protocol/xml/{escape,limits,lines,parse,readError,serialize,tree}.ts',
  ],
  { query: '?raw', import: 'default', eager: true },
);

/** The files of `src/lib`, side by side, with their imports pointed at each other. */
export function libraryFiles(moreSources: Record<string, string> = {}): [string, string][] {
  const copies = Object.entries({ ...SOURCES, ...moreSources }).map(
    ([path, source]): [string, string] => [
      `src/lib/${path.split('/').at(-1)}`,
      source.replace(/from '\.[^']*\/(\w+)\.ts'/g, "from './$1.js'"),
    ],
  );
  const helpers = SHARED_HELPERS.map((name) => {
    if (name === 'xmlText') return "export { prepareText as xmlText } from './escape.js';";
    return HELPERS[name].replace(/^function/m, 'export $&');
  });
  return [...copies, ['src/lib/writing.ts', `${helpers.join('\n\n')}\n`]];
}
