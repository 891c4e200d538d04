import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { pastedCells } from '../data/cells.ts';
import { starterOf } from '../edits/starters.ts';
import { blockOf, tableOfCells, type Words } from './blocks.ts';
import { blocksOfHtml, type PastedBlocks } from './html.ts';

/** The elements for what another program put on the clipboard. */
export function pastedBlocks(text: string, html: string, target: Target): PastedBlocks {
  const rich = html === '' ? undefined : readableHtml(html);
  const pasted = rich?.elements.length ? rich : blocksOfText(text);
  if (target === 'office') return pasted;
  return { ...pasted, elements: pasted.elements.flatMap(forSharePoint) };
}

/** Undefined for HTML that is nested too deep to follow. The plain text has its words too. */
function readableHtml(html: string): PastedBlocks | undefined {
  try {
    return blocksOfHtml(html);
  } catch (error) {
    if (error instanceof RangeError || (error as Error).name === 'InternalError') return undefined;
    throw error;
  }
}

function blocksOfText(text: string): PastedBlocks {
  // Tabs that only indent make no table.
  const hasCells = /\S\t+\S/.test(text);
  const lines = hasCells ? pastedCells(text) : text.split(/[\r\n]+/).map((line) => [line.trim()]);
  const elements: PacketNode[] = [];
  let rows: Words[][][] = [];
  const endTable = (): void => {
    if (rows.length > 0) elements.push(tableOfCells(rows));
    rows = [];
  };
  for (const cells of lines.filter((line) => line.some(isFilled))) {
    const words = cells.map((cell) => [{ text: cell.replace(/\s*[\n\t]\s*/g, ' '), styles: [] }]);
    if (words.length > 1) {
      rows.push(words);
    } else {
      endTable();
      elements.push(blockOf(words.flat()));
    }
  }
  endTable();
  const hasWideTable = lines.some((cells) => cells.slice(2).some(isFilled));
  return { elements, hasWideTable, unusable: 0 };
}

function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

/** SharePoint has no links or tables, but it has documents and their properties. */
function forSharePoint(block: PacketNode): PacketNode[] {
  if (block.type === 'Hyperlink') {
    const hit = starterOf('Document', 'sharepoint');
    return [withFields(hit, { title: block.text, linkUrl: block.url })];
  }
  const rows = block.type === 'Tabular' ? elementsOf(block) : [];
  if (rows.length === 0 || rows.some(({ children }) => children)) return [block];
  return rows.map(({ name, value }) => ({ type: 'Property', name, valueType: 'String', value }));
}
