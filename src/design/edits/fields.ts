import { childrenOf, isNode, type PacketNode, type Value } from '../../protocol/packet/node.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { screenAt, type Design } from '../model/design.ts';
import { mapReferences } from '../model/references.ts';
import { controlIdsOf } from './ids.ts';
import { updatePacket } from './screens.ts';
import { setServiceSettings } from './service.ts';
import { mapTree, updateAt, withChildren, withFields } from '../../protocol/packet/tree.ts';

/** Sets one field, and whatever must change with it. */
export function setField(
  design: Design,
  screen: number,
  { node, path }: Located,
  field: string,
  value: Value | undefined,
): Design {
  if (field === 'domain' && design.service && typeof value === 'string' && path[0] === 0) {
    return setServiceSettings(design, { ...design.service, serviceId: value });
  }
  return updatePacket(design, screen, (packet) => {
    const isChoosing = node.type === 'Option' && field === 'selected' && value === true;
    const cleared = isChoosing ? updateAt(packet, path.slice(0, -1), withNoneSelected) : packet;
    return updateAt(cleared, path, (current) => {
      // Whoever edits either of the two has decided what the Text is.
      const isSettled = field === 'text' || field === 'value';
      return withFields(current, { [field]: value, ...(isSettled && { textWasValue: undefined }) });
    });
  });
}

/** Renames a control, and follows it in the triggers, filters and fields that name it. */
export function renameControl(design: Design, screen: number, at: Located, id: string): Design {
  const from = at.node.id;
  const renamed = setField(design, screen, at, 'id', id);
  const isStillUsed = renamed.screens.some(({ packet }) => controlIdsOf(packet).has(String(from)));
  if (isStillUsed || controlIdsOf(screenAt(design, screen).packet).has(id)) return renamed;

  const follow = <Source extends object>(source: Source): Source | { form: string } => {
    return 'form' in source && source.form === from ? { form: id } : source;
  };
  const screens = renamed.screens.map(({ when, rows, sample, packet, ...rest }) => ({
    ...rest,
    when: when.kind === 'control' && when.value === from ? { ...when, value: id } : when,
    rows: rows && {
      ...rows,
      filters: rows.filters?.map((filter) => ({ ...filter, value: follow(filter.value) })),
    },
    sample: sample && {
      ...sample,
      form: sample.form?.map((entry) => (entry.id === from ? { ...entry, id } : entry)),
    },
    packet: mapTree(packet, (node) => mapReferences(node, follow)),
  }));
  return { ...renamed, screens };
}

function withNoneSelected(list: PacketNode): PacketNode {
  const children = childrenOf(list).map((child) => {
    return isNode(child) && child.selected ? withFields(child, { selected: undefined }) : child;
  });
  return withChildren(list, children);
}
