// Elements by name: their text or id, or else their type.
import { keyOf } from '../../src/protocol/packet/identity.ts';
import { locateKey } from '../../src/protocol/packet/walk.ts';
import { tabWith } from './browser.ts';
import { xmlOf } from './designs.ts';
import { designFrom, locate } from './templates.ts';
import { shapeOf } from './xml.ts';

export function nameOf({ id, text, children, type }) {
  return id ?? text ?? (typeof children?.[0] === 'string' ? children[0] : type);
}

/** One tab with a design of that one screen. */
export async function tabShowing(xml: string, target = 'office') {
  const opened = await tabWith(designFrom(xml, target));
  const { current } = opened;
  const at = (name: string) => locate(current.screen.packet, name);
  const key = (name: string) => keyOf(at(name).node);
  return {
    ...opened,
    at,
    key,
    select: (...names: string[]) => current.select(names.map(key)),
    selection: () =>
      current.keys.map((each) => nameOf(locateKey(current.screen.packet, each).node)),
    shape: () => shapeOf(xmlOf(current.design)),
  };
}
