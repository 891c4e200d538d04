import { createScanner, parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { ReadError } from '../../protocol/xml/readError.ts';
import { TOO_DEEP } from '../../protocol/xml/limits.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';

// A design spends two levels of JSON on each level of XML.
const MAX_JSON_DEPTH = 140;

/** Parses JSON, or throws a ReadError with the line and column. */
export function parseJson(source: MappedText | string): unknown {
  const { text, positionAt } = typeof source === 'string' ? new MappedText(source) : source;
  const tooDeepAt = offsetOfTooDeep(text);
  if (tooDeepAt !== undefined) throw new ReadError(TOO_DEEP, positionAt(tooDeepAt));
  try {
    return JSON.parse(text);
  } catch {
    // Engines disagree on whether their message has a position, so a second parser finds it.
    const errors: ParseError[] = [];
    parse(text, errors, { disallowComments: true });
    const { error, offset = 0, length = 0 } = errors[0] ?? {};
    const code = error === undefined ? 'InvalidSymbol' : printParseErrorCode(error);
    const cause = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    const reached = code === 'UnexpectedEndOfString' ? offset + length : offset;
    const hint = reached >= text.trimEnd().length ? ' The file seems to be cut off.' : '';
    throw new ReadError(`The JSON is not valid: ${cause}.${hint}`, positionAt(offset));
  }
}

/** Whether an object comes first, after any white space and comments. */
export function startsWithObject(text: string): boolean {
  const scanner = createScanner(text, true);
  scanner.scan();
  return text[scanner.getTokenOffset()] === '{';
}

function offsetOfTooDeep(text: string): number | undefined {
  let depth = 0;
  let isInString = false;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') isInString = !isInString;
    else if (isInString) offset += Number(character === '\\');
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > MAX_JSON_DEPTH) return offset;
  }
  return undefined;
}
