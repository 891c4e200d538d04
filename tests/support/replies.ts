import { answer } from '../../src/design/answer/answer.ts';
import { elementsOf, runningText, textOf } from '../../src/protocol/packet/node.ts';
import { findFirst } from '../../src/protocol/packet/walk.ts';

function ownText(node) {
  if (node.type === 'P' || node.type === 'Line') {
    return node.type === 'P' ? runningText(node) : elementsOf(node).map(ownText).join(' ');
  }
  if (node.type === 'Record' || node.type === 'Property') return `${node.name} = ${node.value}`;
  const address = node.query ?? node.url ?? node.linkUrl ?? node.source;
  const text = textOf(node, 'text') || textOf(node, 'title') || textOf(node, 'altText');
  return address === undefined ? text : `[${text}](${address})`;
}

function linesOf(node, margin = '') {
  if (node.type === 'Form' || node.type === 'Actions') return [];
  const text = ownText(node);
  const inner = node.type === 'P' || node.type === 'Line' ? [] : elementsOf(node);
  const lines = inner.flatMap((child) => linesOf(child, text ? `${margin}  ` : margin));
  return text ? [margin + text, ...lines] : lines;
}

/** A reply's results as lines, indented by nesting, without forms and menus. Links are as in Markdown. */
export function replyLines(design, search: string, more = {}) {
  const { packet } = answer(design, { search, form: {}, ...more });
  return linesOf(findFirst(packet, ({ type }) => type === 'Results').node);
}
