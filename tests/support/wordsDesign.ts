import { blankDesign } from '../../src/design/model/create.ts';
import type { Design, Screen } from '../../src/design/model/design.ts';
import type { PacketNode } from '../../src/protocol/packet/node.ts';
import { updateFirst, withChildren } from '../../src/protocol/packet/tree.ts';

export const WORD = { column: 'word' };

export const SENSES_OF_WORD = {
  over: 'rows',
  table: 'Senses',
  on: { column: 'of', equals: WORD },
} as const;

/** One screen with the given blocks, over two words of which only the second has senses. */
export function wordsDesign(blocks: PacketNode[], settings: Partial<Screen> = {}): Design {
  const design = blankDesign();
  const [screen] = design.screens;
  const packet = updateFirst(screen.packet, ['Response', 'Range', 'Results'], (results) => {
    return withChildren(results, [{ type: 'Content', children: blocks }]);
  });
  return {
    ...design,
    name: 'Words',
    screens: [{ ...screen, packet, rows: { table: 'Words' }, ...settings }],
    tables: [
      {
        name: 'Words',
        columns: ['word', 'kind', 'page', 'photo', 'note'],
        rows: [
          ['oak', 'noun', 'https://example.com/oak', 'https://example.com/oak.png', ''],
          ['run', 'verb', 'https://example.com/run', 'https://example.com/run.png', ''],
        ],
      },
      {
        name: 'Senses',
        columns: ['of', 'meaning'],
        rows: [
          ['run', 'move fast'],
          ['run', 'manage'],
        ],
        parent: { table: 'Words', column: 'of', parentColumn: 'word' },
      },
    ],
  };
}
