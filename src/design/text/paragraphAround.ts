import { parentOf, type Located } from '../../protocol/packet/walk.ts';

/** The paragraph that styled words are a part of, if they are. */
export function paragraphAround(at: Located): Located | undefined {
  let outer: Located | undefined = at;
  while (outer?.node.type === 'Char') outer = parentOf(outer);
  return outer?.node.type === 'P' ? outer : undefined;
}
