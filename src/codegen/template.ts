// Prepares a screen's template for writing as code.
import { fallbackDomain, templateOf } from '../design/answer/answer.ts';
import type { Design, Screen } from '../design/model/design.ts';
import { withWebAddresses } from '../design/model/imageAddresses.ts';
import { keyOf } from '../protocol/packet/identity.ts';
import {
  isNode,
  isTemplate,
  valueOf,
  type PacketNode,
  type Template,
  type Value,
} from '../protocol/packet/node.ts';
import { updateFirst, withFields } from '../protocol/packet/tree.ts';
import { locateKey } from '../protocol/packet/walk.ts';
import { fieldsOf } from '../protocol/vocabulary/index.ts';
import { layOut, type Layout } from '../protocol/write/layout.ts';
import { HELPERS } from './helpers.ts';
import { nameLists } from './listNames.ts';
import { Plan } from './plan.ts';
import { Names } from './source.ts';

/** Values that the writer echoes when its input has them, and leaves out when it does not. */
export const ECHOED_DOMAIN: Template = [{ query: 'domain' }];
export const ECHOED_QUERY_ID: Template = [{ query: 'queryId' }];

const OWN_NAMES = ['create', 'input', 'xml', 'parent', 'sample', 'write', 'index'];

/** For the variables of one function. */
export function freeNames(): Names {
  return new Names([...OWN_NAMES, ...Object.keys(HELPERS)]);
}

export interface PlannedTemplate {
  root: Layout;
  /** The elements outside a result that is written alone, from the root down. */
  around: readonly PacketNode[];
  plan: Plan;
  /** The variables so far. */
  names: Names;
}

export function planTemplate(design: Design, screen: Screen, result?: PacketNode): PlannedTemplate {
  const root = layOut(markAddresses(withWebAddresses(design, result ?? echoing(design, screen))));
  const around = (result && locateKey(screen.packet, keyOf(result))?.ancestors) ?? [];
  const plan = new Plan(design, screen, root, around);
  const names = freeNames();
  nameLists(plan, names);
  return { root, around, plan, names };
}

function echoing(design: Design, screen: Screen): PacketNode {
  const isAlwaysWritten = fallbackDomain(design, screen) !== undefined;
  const domain = isAlwaysWritten ? [...ECHOED_DOMAIN] : ECHOED_DOMAIN;
  return updateFirst(templateOf(screen), ['Response'], (response) => {
    return withFields(response, { domain, queryId: ECHOED_QUERY_ID });
  });
}

// A layout no longer says which field a value came from.
const addresses = new WeakSet<Template>();

export function isAddress(value: Value): boolean {
  return isTemplate(value) && addresses.has(value);
}

/** Marks a copy, since a link's text may be the very same template as its address. */
function markAddresses(node: PacketNode): PacketNode {
  const children = node.children?.map((child) => (isNode(child) ? markAddresses(child) : child));
  return fieldsOf(node.type).reduce<PacketNode>(
    (marked, { name, kind }) => {
      const value = valueOf(node, name);
      if (kind !== 'url' || !isTemplate(value)) return marked;
      const copy = [...value];
      addresses.add(copy);
      return { ...marked, [name]: copy };
    },
    { ...node, children },
  );
}
