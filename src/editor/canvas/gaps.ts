// Where on the board something can be inserted, for the plus.
import { screenAt } from '../../design/model/design.ts';
import { isEnvelope, resultsOf } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { elementsOf } from '../../protocol/packet/node.ts';
import { locateKey, parentOf, type Located } from '../../protocol/packet/walk.ts';
import { caretAtSelection, type Caret } from '../../workspace/actions/inserting.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { drawnAround } from './drawn.ts';

export interface Gap {
  screenIndex: number;
  caret: Caret;
  /** A line across the pane, as it is on the display now. */
  line: DOMRect;
  isEmptyScreen?: boolean;
}

const HOLDERS_OF_BLOCKS = ['Results', 'Content', 'Heading', 'Form', 'Frame'];

function lineAt(element: Element, y: number): DOMRect {
  const { left, width } = (element.closest('.pane') ?? element).getBoundingClientRect();
  return new DOMRect(left, y, width, 0);
}

function blockAround(at: Located | undefined): Located | undefined {
  let block = at;
  while (block && !HOLDERS_OF_BLOCKS.includes(block.ancestors.at(-1)?.type ?? ''))
    block = parentOf(block);
  return block && !['Content', 'Form'].includes(block.node.type) ? block : undefined;
}

/** The edge of the block under the pointer that is nearer to it. */
export function gapAt(
  current: OpenDesign,
  screenIndex: number,
  target: Element,
  y: number,
): Gap | undefined {
  const key = drawnAround(target)?.key;
  const { packet } = screenAt(current.design, screenIndex);
  const block = blockAround(key === undefined ? undefined : locateKey(packet, key))?.node;
  const element = block && target.closest(`[data-key="${keyOf(block)}"]`);
  if (!block || !element)
    return gapInEmptyScreen(current, screenIndex, target.closest('[data-screen]'));

  const title = block.type === 'Heading' ? element.querySelector('[data-title]') : null;
  if (title && !title.contains(target)) return undefined;
  const { top, bottom } = (title ?? element).getBoundingClientRect();
  const gapWith = (gap: Caret['gap'], edge: number): Gap => {
    return { screenIndex, caret: { gap }, line: lineAt(element, edge) };
  };
  if (y < (top + bottom) / 2) return gapWith({ key: keyOf(block), side: 'before' }, top);
  if (!title) return gapWith({ key: keyOf(block), side: 'after' }, bottom);
  const [first] = elementsOf(block);
  return gapWith({ key: keyOf(first ?? block), side: first ? 'before' : 'inside' }, bottom);
}

/** Below the selection, or in the current screen if that is empty. */
export function gapAtSelection(current: OpenDesign, canvas: HTMLElement): Gap | undefined {
  const { screenIndex, single } = current;
  const preview = canvas.querySelector('[data-preview]');
  const element = single && !isEnvelope(single.node) && preview?.querySelector('[data-selected]');
  if (!element) return gapInEmptyScreen(current, screenIndex, preview);
  const line = lineAt(element, element.getBoundingClientRect().bottom);
  return { screenIndex, caret: caretAtSelection(current), line };
}

function gapInEmptyScreen(
  current: OpenDesign,
  screenIndex: number,
  drawn: Element | null,
): Gap | undefined {
  const results = resultsOf(screenAt(current.design, screenIndex).packet)?.node;
  const body = drawn?.querySelector('.body');
  if (!body || results?.children) return undefined;
  const line = lineAt(body, (body.querySelector('.remark') ?? body).getBoundingClientRect().bottom);
  return { screenIndex, caret: {}, line, isEmptyScreen: true };
}
