import { isEnvelope } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { findChild } from '../../protocol/packet/walk.ts';
import { fractionDown, type Aim, type DropSurface, type Hovered } from '../drag/surface.ts';
import { drawnAround, drawnCopies } from './drawn.ts';

export function previewSurface(preview: HTMLElement, screenId: string): DropSurface {
  return {
    element: preview,
    scroller: preview.closest('[data-viewport]') ?? preview,
    screenId,
    isTree: false,
    keyedAround: drawnAround,
    aim,
    textAround,
    boxesOf: (node) =>
      drawnCopies(preview, keyOf(node)).map((copy) => copy.getBoundingClientRect()),
  };
}

/** A drop this near the top or bottom of a text, in pixels, goes between the blocks. */
const TEXT_EDGE = 2;

const textAround: DropSurface['textAround'] = (target, { clientY }) => {
  const text = target.closest<HTMLElement>('[data-field]');
  const owner = drawnAround(text);
  if (!text?.dataset.field || !owner) return undefined;
  const box = text.getBoundingClientRect();
  const isWellInside = clientY > box.top + TEXT_EDGE && clientY < box.bottom - TEXT_EDGE;
  return isWellInside ? { key: owner.key, field: text.dataset.field, box } : undefined;
};

function aim({ element, at, point, fitsInside }: Hovered): Aim {
  if (isEnvelope(at.node) || element.dataset.empty) return [at, 'inside'];
  if (at.ancestors.at(-1)?.type === 'Line') {
    const { left, width } = element.getBoundingClientRect();
    return [at, point.clientX < left + width / 2 ? 'before' : 'after'];
  }
  if (!fitsInside) return [at, fractionDown(element, point) < 0.5 ? 'before' : 'after'];

  const title = element.querySelector(':scope > [data-title]');
  if (title && fractionDown(title, point) < 0.35) return [at, 'before'];
  const children = [...element.querySelectorAll<HTMLElement>('[data-key]')].filter((inner) => {
    return drawnAround(inner.parentElement)?.element === element;
  });
  if (children.length === 0 && fractionDown(element, point) > 0.8) return [at, 'after'];
  const below = children.find((child) => fractionDown(child, point) < 0.5);
  const next = below && findChild(at, (child) => String(keyOf(child)) === below.dataset.key);
  return next ? [next, 'before'] : [at, 'inside'];
}
