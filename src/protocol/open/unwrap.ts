import { trimSpace } from '../read/readValues.ts';
import { ReadError } from '../xml/readError.ts';
import type { Repair } from '../read/repair.ts';
import type { MappedText } from '../xml/mappedText.ts';
import { parseNodes } from '../xml/parse.ts';
import { childElements, type XmlElement } from '../xml/tree.ts';
import { mend, unescape } from './mend.ts';
import { undeclaredNamespace } from './namespaceRepair.ts';
import { refuseHtml, refuseOtherKinds } from './otherKinds.ts';
import { isSoapWrapper, soapResult } from './soapResult.ts';

export type XmlContent = (XmlElement | string)[];

const MAX_LAYERS = 5;

/** Peels off escaping and SOAP, and gives the XML inside: a packet or a part of one. */
export function unwrap(source: MappedText, repairs: Repair[], layers = 0): XmlContent {
  if (layers > MAX_LAYERS) throw new ReadError('The packet is wrapped or escaped too many times.');
  if (isEscaped(source.text)) {
    if (layers > 0) {
      const message = 'The packet is escaped twice, so the pane would show nothing.';
      const position = source.positionAt(0);
      repairs.push({ rule: 'soap-escaping', severity: 'error', message, position });
    }
    return unwrap(unescape(source), repairs, layers + 1);
  }
  refuseHtml(source.text);
  if (!source.text.includes('<')) {
    const what = source.text.trim() === '' ? 'There is nothing in it' : 'It holds plain text';
    throw new ReadError(`${what}, not XML or a design.`, source.positionAt(0));
  }

  const mended = mend(withoutDeclaration(source, repairs), repairs);
  const content = parse(mended, repairs);
  const elements = content.filter((child) => typeof child !== 'string');
  const [root] = elements;
  if (root) refuseOtherKinds(root);
  if (!root || !isSoapWrapper(root)) return content;
  if (elements[1]) {
    throw new ReadError('A second message starts here. Open one at a time.', elements[1].source);
  }

  const result = soapResult(root, repairs);
  if (childElements(result).length === 0) {
    return unwrap(unescape(insideOf(result, mended)), repairs, layers + 1);
  }
  const message =
    'The packet travels as child elements, not as an escaped string, so the pane would show nothing.';
  repairs.push({ rule: 'soap-escaping', severity: 'error', message, position: result.source });
  return result.children;
}

function isEscaped(text: string): boolean {
  return /^\s*(<!\[CDATA\[|&(amp;)*(lt|#0*60|#x0*3c);)/i.test(text);
}

function withoutDeclaration(source: MappedText, repairs: Repair[]): MappedText {
  const start = source.text.indexOf('<');
  const declaration = /^<\?xml\s[^<>]*\?>/.exec(source.text.slice(start, start + 300));
  if (!declaration) return source;
  if (start > 0) {
    const before = trimSpace(source.text.slice(0, start));
    const what = before ? `the text "${before.slice(0, 60)}"` : 'white space';
    repairs.push({
      rule: 'before-declaration',
      severity: 'error',
      message: `Removed ${what} before the XML declaration. With it the pane would show nothing.`,
      position: source.positionAt(0),
    });
  }
  return source.slice(start + declaration[0].length);
}

function parse({ text, positionAt }: MappedText, repairs: Repair[]): XmlContent {
  const undeclared = new Map<string, Repair>();
  const content = parseNodes(text, {
    fragment: true,
    positionAt,
    resolvePrefix: (prefix, position) => {
      if (!undeclared.has(prefix)) {
        const message = `Gave a namespace to the prefix ${prefix}, which has no declaration.`;
        undeclared.set(prefix, { rule: 'undeclared-prefix', severity: 'note', message, position });
      }
      return undeclaredNamespace(prefix);
    },
  });
  // A fragment may well have been cut from below its declarations.
  const isWhole = content.some((child) => {
    return typeof child !== 'string' && ['ResponsePacket', 'Envelope'].includes(child.name);
  });
  for (const repair of undeclared.values()) {
    const message = `${repair.message} Without one the pane would show nothing.`;
    repairs.push(isWhole ? { ...repair, severity: 'error', message } : repair);
  }
  return content;
}

function insideOf({ source }: XmlElement, text: MappedText): MappedText {
  const whole = text.slice(source?.start ?? 0, source?.end);
  const startTag = /^<(?:"[^"]*"|'[^']*'|[^"'>])*>/.exec(whole.text)?.[0] ?? '';
  return whole.slice(startTag.length, Math.max(whole.text.lastIndexOf('</'), startTag.length));
}
