import { trimSpace } from '../read/readValues.ts';
import { ReadError } from '../xml/readError.ts';
import type { Repair } from '../read/repair.ts';
import type { MappedText } from '../xml/mappedText.ts';
import { parseNodes } from '../xml/parse.ts';
import { childElements, type XmlElement } from '../xml/tree.ts';
import { refuseDataSet } from './dataSet.ts';
import { withoutDeclaration } from './declaration.ts';
import { excerpt, NOT_WELL_FORMED } from './listing.ts';
import { isEscaped, mend, unescape } from './mend.ts';
import { ASIDE } from './mendMarkup.ts';
import { undeclaredNamespace } from './namespaceRepair.ts';
import { refuseHtml, refuseOtherKinds } from './otherKinds.ts';
import { isSoapWrapper, soapResult } from './soapResult.ts';

export type XmlContent = (XmlElement | string)[];

const MAX_LAYERS = 5;

const ESCAPED: Repair = {
  rule: 'quoted',
  severity: 'note',
  message: 'The XML was escaped, as it is inside a SOAP reply. Read it unescaped.',
};
const ESCAPED_TWICE: Repair = {
  rule: 'soap-escaping',
  severity: 'error',
  message: 'The packet is escaped twice, so the pane would show nothing.',
};

/** Peels off escaping and SOAP, and gives the XML inside: a packet or a part of one. */
export function unwrap(source: MappedText, repairs: Repair[], layers = 0): XmlContent {
  if (layers > MAX_LAYERS) throw new ReadError('The packet is wrapped or escaped too many times.');
  if (isEscaped(source.text)) {
    repairs.push({ ...(layers > 0 ? ESCAPED_TWICE : ESCAPED), position: source.positionAt(0) });
    return unwrap(unescape(source), repairs, layers + 1);
  }
  refuseHtml(source.text);
  if (!source.text.includes('<')) {
    const what = source.text.trim() === '' ? 'There is nothing in it' : 'It holds plain text';
    throw new ReadError(`${what}, not XML or a design.`, source.positionAt(0));
  }

  const body = withoutDeclaration(source, repairs);
  const mended = mend(body, repairs);
  const content = parse(mended, repairs);
  const elements = content.filter((child) => typeof child !== 'string');
  refuseDataSet(elements);
  const root = elements.find(({ name }) => name === 'Envelope') ?? elements[0];
  if (!root) return content;
  refuseOtherKinds(root);
  if (isSoapWrapper(root)) {
    const second = elements.filter((element) => isSoapWrapper(element) || isPacket(element))[1];
    if (second)
      throw new ReadError('A second message starts here. Open one at a time.', second.source);
    listOutside(root, mended, repairs);
    return unwrapSoap(root, mended, repairs, layers);
  }
  if (isPacket(root) && elements.length === 1) {
    listOutside(root, mended, repairs);
    return elements;
  }
  if (body !== source && outsideOf(root, mended).length > 0) {
    const message = `After an XML declaration, one element must hold all the rest. ${NOT_WELL_FORMED}`;
    repairs.push({ rule: 'declaration', severity: 'error', message, position: root.source });
  }
  return content;
}

function unwrapSoap(
  root: XmlElement,
  text: MappedText,
  repairs: Repair[],
  layers: number,
): XmlContent {
  const result = soapResult(root, repairs);
  const list = (rule: Repair['rule'], fault: string): void => {
    const message = `${fault}, so the pane would show nothing.`;
    repairs.push({ rule, severity: 'error', message, position: result.source });
  };
  if (childElements(result).length > 0) {
    refuseDataSet(childElements(result));
    list('soap-escaping', 'The packet travels as child elements, not as an escaped string');
    return result.children;
  }
  const content = unwrap(unescape(insideOf(result, text)), repairs, layers + 1);
  if (!content.some(isPacket)) list('soap-wrapper', `${result.name} holds no whole ResponsePacket`);
  return content;
}

function isPacket(child: XmlElement | string): boolean {
  return typeof child !== 'string' && child.name.toLowerCase() === 'responsepacket';
}

/** What stands before and after the element, as written: even `&#32;` is not allowed there. */
function outsideOf({ source }: XmlElement, text: MappedText): MappedText[] {
  return [text.slice(0, source?.start), text.slice(source?.end ?? 0)]
    .map((side) => side.replace(new RegExp(ASIDE, 'g'), () => ''))
    .filter((side) => trimSpace(side.text) !== '');
}

function listOutside(root: XmlElement, text: MappedText, repairs: Repair[]): void {
  for (const side of outsideOf(root, text)) {
    repairs.push({
      rule: 'before-declaration',
      severity: 'error',
      message: `Removed ${excerpt(side.text)} outside <${root.name}>. ${NOT_WELL_FORMED}`,
      position: side.positionAt(side.text.search(/[^ \t\r\n]/)),
    });
  }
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
