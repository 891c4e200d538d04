import { attributeRules } from './rules/attributes.ts';
import { contentRules } from './rules/content.ts';
import { envelopeRules } from './rules/envelope.ts';
import { fieldRules } from './rules/fields.ts';
import { flowRules } from './rules/flow.ts';
import { formRules } from './rules/form.ts';
import { imageRules } from './rules/images.ts';
import { rowRules } from './rules/rows.ts';
import { sharePointRules } from './rules/sharePoint.ts';
import { structureRules } from './rules/structure.ts';
import { textRules } from './rules/text.ts';
import { unknownRules } from './rules/unknown.ts';
import { urlRules } from './rules/urls.ts';
import { valueRules } from './rules/values.ts';
import { checkedPacket } from './support/checkedPacket.ts';
import type {
  CrossScreenFix,
  DesignFix,
  ElementRule,
  Finding,
  Fix,
  Problem,
} from './support/rule.ts';
import { isTooLarge } from '../design/answer/answer.ts';
import { updatePacket } from '../design/edits/screens.ts';
import { screenAt, type Design } from '../design/model/design.ts';
import { imageFieldOf } from '../design/model/images.ts';
import { imageShownBy } from '../design/model/imageUses.ts';
import { isStatic } from '../design/model/references.ts';
import { keyOf } from '../protocol/packet/identity.ts';
import { isNode, isTemplate, valueOf, type PacketNode } from '../protocol/packet/node.ts';
import { ROOT_SCOPE, scopeOf, type NamespaceScope } from '../protocol/packet/places.ts';
import { findAll, locatePath, type Located } from '../protocol/packet/walk.ts';
import type { Severity } from '../protocol/read/repair.ts';
import type { ElementDefinition, Target } from '../protocol/vocabulary/definition.ts';
import { definitionIn, UNKNOWN } from '../protocol/vocabulary/index.ts';

const ELEMENT_RULES = [
  ...envelopeRules,
  ...structureRules,
  ...unknownRules,
  ...attributeRules,
  ...valueRules,
  ...urlRules,
  ...textRules,
  ...contentRules,
  ...formRules,
  ...sharePointRules,
];

const DATA_RULES = [...fieldRules, ...rowRules, ...imageRules];
const SCREEN_RULES = [...flowRules, ...DATA_RULES];

export const RULES = [...ELEMENT_RULES, ...SCREEN_RULES];

const SEVERITIES: Severity[] = ['error', 'warning', 'note'];

interface Hit {
  rule: ElementRule;
  finding: Finding;
  node: PacketNode;
}

/** Every problem of every screen, the worst first. */
export function checkDesign(design: Design): Problem[] {
  const problems = design.screens.flatMap(({ alternativeOf }, screen) => [
    ...checkElements(design, screen),
    // No query reaches an alternative, so it has no part in the flow.
    ...(alternativeOf === undefined ? SCREEN_RULES : DATA_RULES).flatMap(
      ({ id, severity, check }) => {
        return check(design, screen).map((found) => ({ rule: id, severity, screen, ...found }));
      },
    ),
  ]);
  return problems.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

/** The template shows what the sample hides, and the filled packet what the data does. */
function checkElements(design: Design, index: number): Problem[] {
  const screen = screenAt(design, index);
  const rules = ELEMENT_RULES.filter(({ target }) => !target || target === design.target);
  const hasData = !!screen.rows || !isStatic(screen.packet);
  const templateRules = hasData ? rules.filter((rule) => !rule.needsData) : rules;
  const templateHits = inspect(screen.packet, templateRules, design.target);
  // Rules that count would miscount a reply that was cut short.
  const filledRules = isTooLarge(design, screen) ? templateRules : rules;
  const filledHits = hasData
    ? inspect(checkedPacket(design, screen), filledRules, design.target)
    : [];
  const hits = [...templateHits, ...filledHits];

  const keys = new Set(hits.map(({ node }) => keyOf(node)));
  const found = findAll(screen.packet, (node) => keys.has(keyOf(node)));
  const templates = new Map(found.map((at) => [keyOf(at.node), at]));
  const reported = new Set<string>();

  return hits.flatMap(({ rule, finding, node }, hitIndex): Problem[] => {
    const at = templates.get(keyOf(node));
    const subject = finding.once ?? `${keyOf(node)} ${finding.subject ?? finding.field}`;
    const identity = `${rule.id} ${subject}`;
    if (!at || reported.has(identity)) return [];
    reported.add(identity);
    // The path of an image from disk gets its base address when it is exported.
    const isKeptImage = finding.field === imageFieldOf(at.node) && imageShownBy(design, at.node);
    if (rule.id === 'bad-url' && isKeptImage) return [];

    const isOnlyInData = hitIndex >= templateHits.length && !rule.needsData;
    const isPagedByRows =
      !!screen.rows && node.type === 'Range' && finding.field !== undefined && !!rule.needsData;
    const canFix = !isOnlyInData && !isPagedByRows && !comesFromData(finding, at.node);
    const [fix, otherFix] = [finding.fix, finding.otherFix].map((each) => {
      return each && canFix ? designFix(each, design, index, at) : undefined;
    });
    const { message, severity = rule.severity } = finding;
    return [{ rule: rule.id, severity, message, screen: index, path: at.path, fix, otherFix }];
  });
}

function inspect(packet: PacketNode, rules: ElementRule[], target: Target): Hit[] {
  const hits: Hit[] = [];
  const ancestors: PacketNode[] = [];
  const visit = (
    node: PacketNode,
    parentScope: NamespaceScope,
    parentDefinition: ElementDefinition,
  ): void => {
    const definition = definitionIn(parentDefinition, node.type);
    const parent = ancestors.at(-1);
    const site = { node, ancestors, parent, definition, parentDefinition, parentScope, target };
    for (const rule of rules) {
      const findings = !rule.types || rule.types.includes(node.type) ? rule.check(site) : undefined;
      if (!findings) continue;
      for (const finding of Array.isArray(findings) ? findings : [findings]) {
        hits.push({ rule, finding, node: finding.node ?? node });
      }
    }
    const scope = scopeOf(node, parentScope);
    ancestors.push(node);
    for (const child of node.children ?? []) if (isNode(child)) visit(child, scope, definition);
    ancestors.pop();
  };
  visit(packet, ROOT_SCOPE, UNKNOWN);
  return hits;
}

/** What comes from the data cannot be mended in the template. */
function comesFromData({ field }: Finding, template: PacketNode): boolean {
  if (field === undefined) return false;
  if (field === 'children') return !isStatic(template);
  return isTemplate(valueOf(template, field)) || !!template.repeat;
}

function designFix(
  fix: Fix | CrossScreenFix,
  checked: Design,
  screen: number,
  found: Located,
): DesignFix | undefined {
  const { packet } = screenAt(checked, screen);
  if ('apply' in fix && fix.isSafe?.(packet, found, checked.target) === false) return undefined;
  return {
    label: fix.label,
    apply: (design) => {
      const at = locatePath(screenAt(design, screen).packet, found.path);
      if (!at) return design;
      if ('applyToDesign' in fix) return fix.applyToDesign(design, screen, at);
      return updatePacket(design, screen, (current) => fix.apply(current, at, design.target));
    },
  };
}
