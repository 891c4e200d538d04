import { openFile } from './support/openFile.ts';
import { changeLine, compareDesigns } from '../design/compare/compareDesigns.ts';
import { updatePacket } from '../design/edits/screens.ts';
import type { Opened } from '../design/files/open.ts';
import type { Design } from '../design/model/design.ts';
import { firstElement, type PacketNode } from '../protocol/packet/node.ts';
import { updateFirst, withFields } from '../protocol/packet/tree.ts';
import { Refusal, report } from './support/messages.ts';

/** Exits 1 when the two differ. */
export async function diff(
  first: string,
  second: string,
  { json }: { json?: boolean },
): Promise<void> {
  if (first === '-' && second === '-')
    throw new Refusal('Only one of the two can be standard input.');
  const [before, after] = [await openFile(first), await openFile(second)];
  report(first, before.repairs);
  report(second, after.repairs);
  const { changes } = compareDesigns(before.design, comparable(before, after));
  if (json) {
    const listed = changes.map(({ kind, place, words }) => ({ kind, place, text: words }));
    console.log(JSON.stringify({ alike: changes.length === 0, changes: listed }, undefined, 2));
  } else {
    // Text from the files must not steer the terminal.
    for (const change of changes) console.log(changeLine(change).replace(/\p{Cc}/gu, ' '));
  }
  process.exitCode = changes.length > 0 ? 1 : 0;
}

/** XML has no name but its file's, and a fragment no ids but those that opening made up. */
function comparable(before: Opened, after: Opened): Design {
  const isXml = ({ sources }: Opened): boolean => sources.size > 0;
  if (!isXml(before) && !isXml(after)) return after.design;
  const named = { ...after.design, name: before.design.name };
  const responseOf = ({ design }: Opened): PacketNode | undefined =>
    firstElement(design.screens[0]?.packet, 'Response');
  const isMadeUp = (opened: Opened): boolean => {
    const response = responseOf(opened);
    return isXml(opened) && !!response && !opened.sources.has(response);
  };
  if (!isMadeUp(before) && !isMadeUp(after)) return named;
  const { domain, queryId } = responseOf(before) ?? {};
  return updatePacket(named, 0, (packet) =>
    updateFirst(packet, ['Response'], (response) => withFields(response, { domain, queryId })),
  );
}
