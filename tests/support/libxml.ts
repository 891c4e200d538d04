import { readdirSync, readFileSync } from 'node:fs';
import { validateXML } from 'xmllint-wasm';

const SCHEMAS = readdirSync('tests/schema').map((fileName) => ({
  fileName,
  contents: readFileSync(`tests/schema/${fileName}`, 'utf8'),
}));

/** What libxml2 says against each document: the empty string if it is valid. */
export async function objectionsTo(documents: (string | Uint8Array)[], schema = 'response.xsd') {
  const { rawOutput } = await validateXML({
    xml: documents.map((contents, index) => ({ fileName: `doc${index}.xml`, contents })),
    schema: SCHEMAS.filter(({ fileName }) => fileName === schema),
    preload: SCHEMAS.filter(({ fileName }) => fileName !== schema),
    initialMemoryPages: 1024,
    maxMemoryPages: 8192,
  });
  const lines = rawOutput.split('\n');
  return documents.map((_, index) => {
    const name = `doc${index}.xml`;
    const objections = lines.filter(
      (line) => line.startsWith(`${name}:`) && /error(?!.*not a valid URI)/.test(line),
    );
    if (objections.length > 0) return objections.join('\n');
    return lines.includes(`${name} validates`) ? '' : 'libxml2 did not validate it.';
  });
}
