import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, isNode, type PacketNode, type Value } from '../../protocol/packet/node.ts';
import { mapTree, updateAt, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { findFirst, locatePath, type Located, type Path } from '../../protocol/packet/walk.ts';
import { isControlId } from '../../protocol/vocabulary/simpleTypes.ts';
import { liveScreens, screenAt, type Design, type Screen } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { followNames } from '../model/uses.ts';
import { keepsChoice } from './choices.ts';
import { withPartsCarried } from './carryParts.ts';
import { controlIdsOf } from './ids.ts';
import { updatePacket } from './screens.ts';
import { setServiceSettings } from './service.ts';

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

/** Why a control cannot take an id, if so. */
export function controlIdFault(
  packet: PacketNode,
  control: PacketNode,
  id: string,
): string | undefined {
  if (!isControlId(id))
    return 'An id starts with a letter, has no spaces, and is at most 128 characters long.';
  const isTaken = controlIdsOf(packet, new Set([keyOf(control)])).has(id);
  return isTaken ? 'Another control on this screen has that id.' : undefined;
}

/**
 * Renames a control, and follows it in the triggers, filters and fields that name it. While another
 * control still has the old id, and is no copy of it, they stay with that one.
 */
export function renameControl(design: Design, screen: number, path: Path, to: string): Design {
  const at = locatePath(screenAt(design, screen).packet, path);
  const from = at?.node.id;
  if (!at || from === to) return design;
  const carried = withPartsCarried(design, setField(design, screen, at, 'id', to));
  const renamed = withCopiesRenamed(carried, at.node, to);
  if (typeof from !== 'string') return renamed;
  if (liveScreens(renamed).some(({ packet }) => controlIdsOf(packet).has(from))) return renamed;
  return {
    ...renamed,
    screens: renamed.screens.map((each) => followControl(renamed, each, from, to)),
  };
}

/** A form that a reply sends again, with what its user chose, holds the same controls. */
function withCopiesRenamed(design: Design, control: PacketNode, id: string): Design {
  const isCopy = (node: PacketNode): boolean => {
    const isNamesake = node.type === control.type && node.id === control.id;
    return isNamesake && (keepsChoice(node) || keepsChoice(control));
  };
  const screens = design.screens.map((screen) => {
    if (!findFirst(screen.packet, isCopy) || controlIdsOf(screen.packet).has(id)) return screen;
    const packet = mapTree(screen.packet, (node) =>
      isCopy(node) ? withFields(node, { id }) : node,
    );
    return { ...screen, packet };
  });
  return { ...design, screens };
}

function followControl(design: Design, screen: Screen, from: string, to: string): Screen {
  const control = (id: string): string => (id === from ? to : id);
  const { when, sample } = screen;
  const followed = {
    ...followNames(design, design, screen, { control }),
    when: when.kind === 'control' ? { ...when, value: control(when.value) } : when,
    sample: sample && {
      ...sample,
      form: sample.form?.map((entry) => ({ ...entry, id: control(entry.id) })),
    },
  };
  return isEqual(followed, screen) ? screen : followed;
}

function withNoneSelected(list: PacketNode): PacketNode {
  const children = childrenOf(list).map((child) => {
    return isNode(child) && child.selected ? withFields(child, { selected: undefined }) : child;
  });
  return withChildren(list, children);
}
