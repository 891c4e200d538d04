import type { MappedText } from '../xml/mappedText.ts';

/** A string literal in source code. */
export interface Literal {
  start: number;
  end: number;
  value: MappedText;
}

const RAW = /\$*"""[ \t]*\r?\n[^]*?(?:"""|$)|\$*"""<.*?(?:"""|$)/.source;
const VERBATIM = /(?:\$@|@\$?)"[^"]*(?:""[^"]*)*"?/.source;
const DOUBLE = /\$?"[^"\\\n]*(?:\\(?:\r\n|[^])[^"\\\n]*)*"?/.source;
const SINGLE = /'[^'\\\n]*(?:\\(?:\r\n|[^])[^'\\\n]*)*'?/.source;
const TEMPLATE = /`[^`\\]*(?:\\[^][^`\\]*)*`?/.source;

export const C_COMMENT = /(?<!:)\/\/.*|\/\*[^]*?(?:\*\/|$)/.source;
export const BASIC_COMMENT = /'.*/.source;

const C_TOKEN = new RegExp([C_COMMENT, RAW, VERBATIM, DOUBLE, SINGLE, TEMPLATE].join('|'), 'g');
const BASIC_TOKEN = new RegExp(`${BASIC_COMMENT}|\\$?"[^"]*(?:""[^"]*)*"?`, 'g');

const ESCAPE = /\\(?:u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])/g;
const ESCAPED = new Map(
  Object.entries({
    n: '\n',
    r: '\r',
    t: '\t',
    s: ' ',
    b: '\b',
    f: '\f',
    v: '\v',
    0: '\0',
    '\n': '',
    '\r\n': '',
  }),
);

/** Visual Basic doubles a quote, where the others put a backslash before it. */
export function isBasic(code: string): boolean {
  if (/^[ \t]*(Dim|Const) \w+ (As|=)|" ?& ?(_|vb[A-Z]|")/m.test(code)) return true;
  return /\w=""[^\s"/>]/.test(code) && !/@\$?"|"""\s*\n|\\"/.test(code);
}

/** The literals of Java, C#, Visual Basic, JavaScript or JSON. Unclosed ones are passed over. */
export function literalsIn(source: MappedText): Literal[] {
  const basic = isBasic(source.text);
  // A Java text block has escapes, and a C# raw string, which looks the same, has none.
  const isJava = /\bString\s+\w+\s*=|\\"/.test(source.text);
  const literals: Literal[] = [];

  for (const { 0: token, index: start } of source.text.matchAll(basic ? BASIC_TOKEN : C_TOKEN)) {
    const prefix = /^[$@]*/.exec(token)?.[0] ?? '';
    const doublesQuotes = basic || prefix.includes('@');
    const isRaw = !doublesQuotes && token.startsWith('"""', prefix.length);
    const quote = isRaw ? '"""' : token.charAt(prefix.length);
    const isComment = quote === '/' || (basic && quote === "'");
    const isClosed = token.endsWith(quote) && token.length >= prefix.length + quote.length * 2;
    if (isComment || !isClosed) continue;

    const end = start + token.length;
    let value = source.slice(start + prefix.length + quote.length, end - quote.length);
    if (isRaw) value = withoutIndent(value);
    if (doublesQuotes) value = value.replace(/""/g, () => '"');
    else if (!isRaw || isJava) value = value.replace(ESCAPE, unescaped);
    if (prefix.includes('$') && !isRaw)
      value = value.replace(/\{\{|\}\}/g, (pair) => pair.charAt(0));
    literals.push({ start, end, value });
  }
  return literals;
}

function unescaped(escape: string): string {
  const code = escape.slice(1);
  if (/^[ux]./.test(code)) return String.fromCodePoint(parseInt(code.replace(/[ux{}]/g, ''), 16));
  return ESCAPED.get(code) ?? (/\w/.test(code) ? escape : code);
}

/** The first line break of a block, and the indent that its lines share, are no part of it. */
function withoutIndent(block: MappedText): MappedText {
  let indent = block.text.length;
  for (const [margin] of block.text.matchAll(/(?<=\n)[ \t]*(?=\S)/g)) {
    indent = Math.min(indent, margin.length);
  }
  return block
    .replace(/(?<=\n)[ \t]+/g, (margin) => margin.slice(indent))
    .replace(/^[ \t]*\r?\n/g, () => '');
}
