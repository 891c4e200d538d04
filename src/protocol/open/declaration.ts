import { trimSpace } from '../read/readValues.ts';
import type { Repair, Severity } from '../read/repair.ts';
import type { MappedText } from '../xml/mappedText.ts';
import { excerpt, NOT_WELL_FORMED } from './listing.ts';

/** Whatever is meant as a declaration, however badly it is written. */
export const DECLARATION = /<\?\s{0,9}xml(?=[\s?>]|version)[^<>]*>?/i;

const SPACE = '[ \\t\\r\\n]';
const setting = (name: string, value: string): string =>
  `${SPACE}+${name}${SPACE}*=${SPACE}*(?<${name}>"${value}"|'${value}')`;

const VERSION = setting('version', '1\\.\\d+');
const ENCODING = setting('encoding', '[A-Za-z][\\w.-]*');
const STANDALONE = setting('standalone', '(?:yes|no)');
const WELL_FORMED = new RegExp(
  `^<\\?xml${VERSION}(?:${ENCODING})?(?:${STANDALONE})?${SPACE}*\\?>$`,
);

const MESSAGE_START = /^\s*<([\w.-]+:)?(Envelope|ResponsePacket)[\s>]/;
const MESSAGE_PART =
  /<!--|<!\[CDATA\[|<([\w.-]+:)?(Envelope|Body|Query\w+|ResponsePacket|string)\b/;

/** The standard name of an encoding, if it is one that can be read. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** Takes off the declaration and all before it. One inside the XML is left for mending. */
export function withoutDeclaration(source: MappedText, repairs: Repair[]): MappedText {
  const found = DECLARATION.exec(source.text);
  if (!found) return source;
  const before = source.text.slice(0, found.index);
  const rest = source.slice(found.index + found[0].length);
  // A server may print a warning in HTML ahead of its reply.
  const startsMessage = MESSAGE_START.test(rest.text) && !MESSAGE_PART.test(before);
  if (before.includes('<') && !startsMessage) return source;

  if (before !== '') {
    const what = trimSpace(before) === '' ? 'white space' : excerpt(before);
    repairs.push({
      rule: 'before-declaration',
      severity: 'error',
      message: `Removed ${what} before the XML declaration. With it the pane would show nothing.`,
      position: source.positionAt(0),
    });
  }
  const fault = faultOf(found[0]);
  if (fault)
    repairs.push({ rule: 'declaration', ...fault, position: source.positionAt(found.index) });
  return rest;
}

function faultOf(declaration: string): { severity: Severity; message: string } | undefined {
  const settings = WELL_FORMED.exec(declaration)?.groups;
  if (!settings) {
    const message = `Left out the XML declaration, which ${causeOf(declaration)}. ${NOT_WELL_FORMED}`;
    return { severity: 'error', message };
  }
  const version = settings.version?.slice(1, -1);
  const encoding = settings.encoding?.slice(1, -1);
  if (encoding && !encodingNamed(encoding)) {
    const message = `The XML declaration names the unknown encoding ${excerpt(encoding)}. Write utf-8.`;
    return { severity: 'error', message };
  }
  if (version === '1.0') return undefined;
  return {
    severity: 'warning',
    message: `The declaration says version ${version}. Read it as XML 1.0.`,
  };
}

function causeOf(declaration: string): string {
  if (/[“”„‘’]/.test(declaration)) return 'has curly quotes';
  if (!declaration.startsWith('<?xml')) return 'must start with <?xml, in lower case';
  if (!declaration.endsWith('?>')) return 'must end with ?>';
  if (!new RegExp(`^<\\?xml${VERSION}`).test(declaration)) return 'must have version="1.0" first';
  return 'may have only encoding="…" and then standalone="yes" or "no" after its version';
}
