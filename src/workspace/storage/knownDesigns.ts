// Finds the stored designs of which another design is a copy.
import type { Design } from '../../design/model/design.ts';
import { idOfText } from '../../design/model/ids.ts';
import { isEqual } from '../../design/model/plainData.ts';
import { storedForm } from '../../design/parts/stored.ts';
import { elementsOf, textOf } from '../../protocol/packet/node.ts';
import type { Reader } from '../base/environment.ts';
import type { StoredDesign } from './designStore.ts';

export interface KnownDesign {
  key: string;
  design: Design;
}

const HEAD_LENGTH = 1000;
/** The design's own id, where only plain values stand before it. */
const LEADING_ID = /^\{(?:"[$\w]+":(?:"[^"\\]*"|\d+),)*?"id":"([^"\\]*)"/;

/** Those with the same id, or else for a file of version 1 those that share a GUID with it. */
export async function findKnown(
  given: Design,
  stored: readonly StoredDesign[],
  reader: Reader,
): Promise<KnownDesign[]> {
  const read = async (some: readonly StoredDesign[]): Promise<KnownDesign[]> => {
    const designs: KnownDesign[] = [];
    for (const { key, record } of some) {
      // One that cannot be read is reported when it is opened.
      const design = await reader.stored(record.json).catch(() => undefined);
      if (design) designs.push({ key, design });
    }
    return designs;
  };

  const ids = await Promise.all(stored.map(({ record }) => leadingId(record.json)));
  const likely = stored.filter((_, index) => (ids[index] ?? given.id) === given.id);
  const sameId = (await read(likely)).filter(({ design }) => design.id === given.id);
  if (sameId.length > 0) return sameId;

  // Version 1 gets its id from its first GUID, which is another once the service is set up.
  const guids = guidsOf(given);
  if (!guids.some((guid) => idOfText(guid) === given.id)) return [];
  const all = await read(stored);
  return all.filter(({ design }) => guidsOf(design).some((guid) => guids.includes(guid)));
}

export function areAlike(a: Design, b: Design): boolean {
  return isEqual({ ...storedForm(a), id: b.id }, storedForm(b));
}

/** Spares reading the tables and images of every other design. */
async function leadingId(json: string | Blob): Promise<string | undefined> {
  const start = json.slice(0, HEAD_LENGTH);
  const head = typeof start === 'string' ? start : await start.text().catch(() => '');
  return LEADING_ID.exec(head)?.[1];
}

/** Without those that are all zeros, which name nothing. */
function guidsOf({ service, screens }: Design): string[] {
  const responses = screens.flatMap(({ packet }) => elementsOf(packet, 'Response'));
  const domains = responses.map((response) => textOf(response, 'domain'));
  const all = [service?.providerId ?? '', service?.serviceId ?? '', ...domains];
  return all.filter((guid) => /[1-9a-f]/i.test(guid)).map((guid) => guid.toUpperCase());
}
