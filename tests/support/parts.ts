import { keyOf } from '../../src/protocol/packet/identity.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { addPart, shareSelection } from '../../src/workspace/actions/sharedParts.ts';
import { tabWith } from './browser.ts';
import { designWith, inContent, locate, screenOf } from './templates.ts';

/** The words of a screen's blocks, with each use in brackets: `a Footer[b c] d`. */
export function sketch(design, screen: number) {
  const nameOf = ({ id }) => design.parts.find((part) => part.id === id).name;
  const draw = (node) => {
    if (typeof node === 'string') return node;
    if (!node.type) return `{${node.column ?? node.form}}`;
    const inner = (node.children ?? []).map(draw);
    const own = node.type === 'P' ? inner.join('') : (node.id ?? node.text ?? node.type);
    const nested = node.type !== 'P' && inner.length > 0 ? `(${inner.join(' ')})` : '';
    const marks = node.parts ?? [];
    const opening = marks.filter(({ at }) => at === 0).map((mark) => `${nameOf(mark)}[`);
    const closing = marks.filter(({ at, of }) => at === of - 1).map(() => ']');
    return `${opening.join('')}${own}${node.repeat ? '*' : ''}${nested}${closing.join('')}`;
  };
  const results = locate(design.screens[screen].packet, 'Results').node.children ?? [];
  return results.flatMap(({ children = [] }) => children.map(draw)).join(' ');
}

export const paragraphs = (words: string) =>
  inContent(
    words
      .split(' ')
      .map((word) => `<P>${word}</P>`)
      .join(''),
  );

export const allKeys = (design) =>
  design.screens.flatMap(({ packet }) =>
    findAll(packet, () => true).map(({ node }) => keyOf(node)),
  );

/** A tab with screens named One, Two and Three. Each is XML, or XML and its settings. */
export async function tabWithScreens(given, settings = {}) {
  const screens = given.map((each, index) => {
    const [xml, more] = [each].flat();
    return screenOf(['One', 'Two', 'Three'][index], xml, more);
  });
  const opened = await tabWith(designWith(screens, settings));
  const { current } = opened;
  const at = (name: string, nth = 0) => locate(current.screen.packet, name, nth);
  const select = (screen: number, ...names: string[]) => {
    current.select([], screen);
    current.select(names.map((name) => keyOf(at(name).node)));
  };
  const part = (name: string) => current.design.parts.find((each) => each.name === name);
  return {
    ...opened,
    at,
    select,
    part,
    share: (name: string, screen: number, ...names: string[]) => {
      select(screen, ...names);
      shareSelection(current, name);
    },
    use: (name: string, screen: number, ...after: string[]) => {
      select(screen, ...after);
      addPart(current, part(name));
    },
    sketches: () => screens.map((_, index) => sketch(current.design, index)),
  };
}
