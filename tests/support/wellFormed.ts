import { validateXML } from 'xmllint-wasm';

// Thousands of file names overflow xmllint's stack.
const BATCH = 600;
const ANY_SCHEMA = '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>';

/** What libxml2's parser says against each document: the empty string if it is well-formed. */
export async function parserObjectionsTo(documents: Uint8Array[]) {
  const objections: string[] = [];
  for (let start = 0; start < documents.length; start += BATCH) {
    objections.push(...(await parseAll(documents.slice(start, start + BATCH))));
  }
  return objections;
}

async function parseAll(documents: Uint8Array[]) {
  // The wrapper wants a schema. Only the parser's messages are read, not the validator's.
  const { rawOutput } = await validateXML({
    xml: documents.map((contents, index) => ({ fileName: `doc${index}.xml`, contents })),
    schema: ANY_SCHEMA,
    initialMemoryPages: 1024,
    maxMemoryPages: 8192,
  });
  const objections = documents.map(() => '');
  for (const [line, index] of rawOutput.matchAll(
    /^doc(\d+)\.xml:\d+: (?!Schemas|element)[\w/ ]*error.*/gm,
  )) {
    // XML does not require a parser to check that a namespace is a URI.
    if (!/xmlns.*: '/.test(line)) objections[Number(index)] += `${line}\n`;
  }
  return objections;
}
