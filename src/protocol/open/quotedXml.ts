import type { Repair } from '../read/repair.ts';
import { MappedText } from '../xml/mappedText.ts';
import { ReadError } from '../xml/readError.ts';
import { excerpt, listerFor } from './listing.ts';
import { BASIC_COMMENT, C_COMMENT, isBasic, literalsIn, type Literal } from './literals.ts';

const REPLY = /(<|&lt;)([\w.-]+:)?(ResponsePacket|QueryResponse|QueryExResponse|Fault)\b/;
const JSON_OBJECT = /\{\s*"[^"\n]*"\s*:/;

const BEFORE_LITERAL = /(^|[=(+&,[_]|\breturn|=>|\{[^{]*:)$/i;
const AFTER_LITERAL = /^[ \t]*($|[\r\n+&;,)\]}]|\.\w)/;
const APPEND = /(?<![\w.])[\w.]*?(append|write|print|push|concat)(line|ln)?\s*\(/gi;
const ASSIGNMENT = /\b([\w.]+)\s*[+&]?=\s*(\1\s*[+&])?/g;
const NEW_LINE = /\b(vbCrLf|vbLf|vbNewLine|Environment\.NewLine|System\.lineSeparator\(\))/gi;

/** The XML in a JSON log line or in a program's string literals, if that is what the text is. */
export function quotedXml(source: MappedText, repairs: Repair[]): MappedText | undefined {
  if (/^\s*</.test(source.text) || !/<|\\u003c/i.test(source.text)) return undefined;
  const literals = literalsIn(source);
  // Tags outside the quotes make it XML with quotes in it.
  const code = [...literals, undefined].map((literal, index) => {
    return source.text.slice(literals[index - 1]?.end ?? 0, literal?.start);
  });
  if (code.some((part) => /<\/|\/>/.test(withoutComments(part, false)))) return undefined;

  const first = literals.findIndex(({ value }) => /<[?\w]/.test(value.text));
  const isJson = JSON_OBJECT.test(source.text.slice(0, literals[first]?.start));
  const xml = isJson ? loggedReply(literals) : joined(source, literals, first, repairs);
  if (!xml) return undefined;
  const where = isJson ? 'a string in JSON' : 'string literals';
  const message = `Took the XML out of ${where}, and left out the rest.`;
  repairs.push({ rule: 'quoted', severity: 'note', message, position: xml.positionAt(0) });
  return xml;
}

function loggedReply(literals: Literal[]): MappedText | undefined {
  const [reply, second] = literals.filter(({ value }) => REPLY.test(value.text));
  if (!second) return reply?.value;
  throw new ReadError(
    'A second message starts here. Open one at a time.',
    second.value.positionAt(0),
  );
}

/** Joins the literals from the first tag to the last. Code between them becomes `{code}`. */
function joined(
  source: MappedText,
  literals: Literal[],
  first: number,
  repairs: Repair[],
): MappedText | undefined {
  const last = literals.findLastIndex(({ value }) => value.text.trimEnd().endsWith('>'));
  const basic = isBasic(source.text);
  const codeAt = (start: number, end?: number): string =>
    withoutComments(source.text.slice(start, end), basic);
  const run = literals
    .slice(first, last + 1)
    .filter((literal) => !isArgument(literal, source.text));
  const [opening] = run;
  if (first < 0 || !opening?.value.text.trimStart().startsWith('<')) return undefined;
  if (!BEFORE_LITERAL.test(codeAt(0, opening.start).trim().slice(-200))) return undefined;
  const gaps = run.map(({ end }, index) => codeAt(end, run[index + 1]?.start));
  if (!gaps.every((gap) => AFTER_LITERAL.test(gap))) return undefined;

  const list = listerFor(repairs);
  const parts = run.flatMap(({ value, end }, index) => {
    if (index === run.length - 1) return [value];
    const gap = gaps[index] ?? '';
    const expression = expressionIn(gap);
    if (expression) {
      const message = `The program computes ${excerpt(expression)} here. Put that in braces, in place of its value.`;
      list(source, end, { rule: 'quoted', severity: 'warning', message });
    }
    const lineBreak = gap.search(NEW_LINE) < 0 ? '' : '\n';
    const standIn = expression && `{${expression.replace(/["'<>&]/g, '')}}`;
    return [value, new MappedText(standIn + lineBreak, () => source.positionAt(end))];
  });
  return MappedText.join(parts);
}

/** As in `row["Name"]` or `date.ToString("d")`: a part of an expression, not of the XML. */
function isArgument({ start, value }: Literal, code: string): boolean {
  const before = /[\w.]+[[(]$/.exec(code.slice(Math.max(start - 40, 0), start))?.[0];
  return !!before && before.search(APPEND) < 0 && !/[<>]/.test(value.text);
}

/** What is left of the code between two literals, without all that only joins them. */
function expressionIn(gap: string): string {
  const statements = gap
    .slice(0, 500)
    .replace(NEW_LINE, '')
    .replace(ASSIGNMENT, ';')
    .replace(APPEND, ';');
  const operands = statements.split(/[+&;\r\n]/).map((operand) => operand.trim());
  return operands
    .filter((operand) => /[\p{L}\p{N}]/u.test(operand))
    .map(withoutStrayBracket)
    .join(' ');
}

function withoutStrayBracket(operand: string): string {
  const isStray = operand.split(')').length > operand.split('(').length;
  return isStray ? operand.replace(/\)$/, '') : operand;
}

function withoutComments(code: string, basic: boolean): string {
  return code.replace(new RegExp(basic ? BASIC_COMMENT : C_COMMENT, 'g'), '');
}
