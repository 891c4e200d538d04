// Awkward text to preview a design with. The design itself never changes.
import { sameCopy } from '../../protocol/packet/identity.ts';
import { isNode, valueOf, type PacketNode, type Value } from '../../protocol/packet/node.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import { holdsProse } from '../../protocol/read/readValues.ts';
import { fieldsOf } from '../../protocol/vocabulary/index.ts';
import { MAX_ROWS_SHOWN, type Design, type Screen } from '../model/design.ts';
import { sampleInput, templateOf } from './answer.ts';
import { Resolver } from './resolve.ts';
import { ScreenData } from './screenData.ts';

export type Stress = 'long' | 'empty' | 'rightToLeft';

const LONG_WORD = 'Donaudampfschifffahrtsgesellschaft';
const ARABIC_LETTERS = 'ابتثجحخدذرزسشصضطظعغفقكلمنهوي';

function lengthened(text: string): string {
  const words = text.trim();
  return words === '' ? text : `${text} ${LONG_WORD} ${words} `;
}

/** Keeps digits, signs and the lengths of words. */
function inArabicLetters(text: string): string {
  return text.replace(/\p{L}/gu, (letter) => {
    return ARABIC_LETTERS.charAt(letter.charCodeAt(0) % ARABIC_LETTERS.length);
  });
}

function rewriter(
  rewrite: (text: string) => string,
  isRightToLeft: boolean,
): (node: PacketNode) => PacketNode {
  const rewritten = perNode((node): PacketNode => {
    const changes: Record<string, Value> = {};
    for (const field of fieldsOf(node.type)) {
      const value = valueOf(node, field.name);
      if (typeof value === 'string' && holdsProse(field)) changes[field.name] = rewrite(value);
      if (isRightToLeft && field.name === 'rtl') changes.rtl = true;
    }
    const children = node.children?.map((child) => {
      if (isNode(child)) return rewritten(child);
      return typeof child === 'string' ? rewrite(child) : child;
    });
    return sameCopy(node, withFields(node, { ...changes, children }));
  });
  return rewritten;
}

const REWRITERS = {
  long: rewriter(lengthened, false),
  rightToLeft: rewriter(inArabicLetters, true),
};

/** `draft` is what the canvas would draw otherwise. */
export function stressed(
  design: Design,
  screen: Screen,
  draft: PacketNode,
  stress: Stress,
): PacketNode {
  if (stress !== 'empty') return REWRITERS[stress](draft);
  const data = new ScreenData(sampleInput(design, screen), { hasEmptyFields: true });
  return new Resolver(data, { maxRows: MAX_ROWS_SHOWN }).resolve(templateOf(screen));
}
