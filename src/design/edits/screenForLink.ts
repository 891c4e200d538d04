import { isTemplate, textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { updateAt, withFields } from '../../protocol/packet/tree.ts';
import { submitsForm } from '../answer/links.ts';
import type { Design } from '../model/design.ts';
import {
  columnsInValue,
  freePrefix,
  requerySetup,
  searchSetup,
  sourceOf,
  type Source,
} from './linkedScreen.ts';
import { addScreen, updatePacket } from './screens.ts';

/** Appends the screen that a search link or a requery control should lead to, with its rows. */
export function addScreenFor(design: Design, link: PacketNode): Design {
  const source = sourceOf(design, link);
  if (submitsForm(link)) {
    if (isTemplate(link.id)) return addScreen(design, 'Details', { kind: 'otherwise' });
    const value = textOf(link, 'id');
    const setup = source && requerySetup(design, source);
    return addScreen(design, value || 'Screen', { kind: 'control', value }, setup);
  }
  // A query such as "person:{{id}}" differs from row to row, but always starts the same.
  const [start] = isTemplate(link.query) ? link.query : [textOf(link, 'query')];
  if (typeof start !== 'string') return addScreenWithoutPrefix(design, source);
  const kind = isTemplate(link.query) ? 'searchStartsWith' : 'searchIs';
  const name = start.replace(/[\s:=/]+$/, '').slice(0, 40) || 'Screen';
  const setup = source && searchSetup(design, source, start);
  return addScreen(design, name, { kind, value: start }, setup);
}

/** Where another screen answers every search, the link needs a prefix to get past it. */
function addScreenWithoutPrefix(design: Design, source: Source | undefined): Design {
  const query = source?.at.node.query;
  const isShadowed = design.screens.some(({ when }) => when.kind === 'otherwise');
  if (!source || !isShadowed || !isTemplate(query)) {
    const setup = source && searchSetup(design, source, '');
    return addScreen(design, 'Details', { kind: 'otherwise' }, setup);
  }
  const prefix = freePrefix(design, columnsInValue(query)[0]?.column ?? 'details');
  const link = withFields(source.at.node, { query: [prefix, ...query] });
  const prefixed = updatePacket(design, design.screens.indexOf(source.screen), (packet) => {
    return updateAt(packet, source.at.path, () => link);
  });
  return addScreenFor(prefixed, link);
}
