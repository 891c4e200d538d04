import {
  elementsOf,
  isNode,
  runningText,
  textOf,
  type Child,
  type PacketNode,
} from '../protocol/packet/node.ts';

/**
 * What Insert and Copy take from a menu or a button. That several Data are lines, and that the
 * parent's text stands in for none, is inferred, not confirmed.
 */
export function actionText(holder: PacketNode, parent: PacketNode | undefined): string {
  const data = elementsOf(holder, 'Data');
  if (data.length > 0) return data.map((each) => textOf(each, 'text')).join('\n');
  const parentText = parent ? ownText(parent) : '';
  return parentText || (holder.type === 'Actions' ? textOf(holder, 'text') : '');
}

function ownText(node: PacketNode): string {
  switch (node.type) {
    case 'P':
      return runningText(node).trim();
    case 'Line':
      return joined(elementsOf(node).map(wordsOf));
    case 'Record':
      return joined([textOf(node, 'name'), textOf(node, 'value')]);
    default:
      return textOf(node, 'text');
  }
}

export function isAction(child: Child): boolean {
  return isNode(child) && ['Actions', 'Insert', 'Copy'].includes(child.type);
}

function wordsOf(node: PacketNode): string {
  return isAction(node) ? '' : textOf(node, 'text') + runningText(node);
}

/** The parts of a line or a row are drawn apart, so a space goes between them. */
function joined(parts: string[]): string {
  return parts
    .map((part) => part.trim())
    .filter(Boolean)
    .join(' ');
}
