// The results of a search, in each of the three styles.
import type { PacketNode, Template } from '../../protocol/packet/node.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { PROPERTIES_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { factLine, isWordList, lightText, paragraphs, wordLine } from './blocks.ts';
import type { Column } from './columns.ts';
import { fieldOf, linkOf, mainFacts, titleText, type InnerList, type Plan } from './plan.ts';

export const LIST_STYLES = ['headings', 'documents', 'links'] as const;

export type ListStyle = (typeof LIST_STYLES)[number];

/** How a list leads to one row. */
export interface RowLink {
  prefix: string;
  key: string;
}

const LONGEST_SUMMARY = 240;
const ITEMS_PREVIEWED = 3;
const WORDS_PREVIEWED = 8;
const PROPERTIES_SHOWN = 6;
const PLACEHOLDER_ADDRESS = 'https://example.com/?id=';

export function likelyStyle(plan: Plan, target: Target): ListStyle {
  if (target === 'sharepoint') return 'documents';
  if (plan.lists.length > 0) return 'headings';
  const facts = mainFacts(plan, 3).length;
  if (linkOf(plan)?.isAlwaysFilled && descriptionOf(plan) && facts < 3) return 'documents';
  return plan.summary || facts > 1 ? 'headings' : 'links';
}

export function contentOf({ title }: Plan, children: PacketNode[]): PacketNode {
  return { type: 'Content', ...(title[0]?.isRightToLeft && { rtl: true }), children };
}

export function officeResults(plan: Plan, style: ListStyle, link: RowLink): PacketNode[] {
  const count: PacketNode = { type: 'P', children: [lightText(['Results: ', { query: 'total' }])] };
  if (style === 'headings') return [contentOf(plan, [count, headingItem(plan, link)])];
  if (style === 'links') return [contentOf(plan, [count, linkItem(plan, link)])];

  const description = descriptionOf(plan) ?? mainFacts(plan, 1)[0];
  const hits = documents(plan, link, (displayUrl) => ({
    displayUrl,
    description: description && [fieldOf(description)],
    rtl: plan.title[0]?.isRightToLeft || undefined,
  }));
  // A Document cannot hold a search link, so the way to the details stands below the hits.
  const children = [linkItem(plan, link)];
  const details: PacketNode = { type: 'Heading', text: 'Details', children };
  return [...hits, contentOf(plan, [{ type: 'HorizontalRule' }, details])];
}

/** SharePoint has no links between screens, so a hit carries its facts as properties. */
export function sharePointResults(plan: Plan, link: RowLink): PacketNode[] {
  const { summary, others, lists } = plan;
  const facts = others.filter((column) => column !== linkOf(plan) && column.holds !== 'image');
  const shown = [...(summary ? [summary] : []), ...facts.slice(0, PROPERTIES_SHOWN)];
  return documents(plan, link, () => {
    const properties = [
      ...shown.map(columnProperty),
      ...lists.filter(({ title }) => title.length > 0).map(listProperty),
    ];
    // Properties must not end up empty.
    if (!shown.some(({ isAlwaysFilled }) => isAlwaysFilled)) {
      properties.unshift(property('Title', titleText(plan)));
    }
    const namespace = PROPERTIES_NAMESPACE;
    return { children: [{ type: 'Properties', namespace, children: properties }] };
  });
}

type DocumentParts = Partial<Extract<PacketNode, { type: 'Document' }>>;

/** A hit needs an address. Rows without one get a placeholder, and follow the others. */
function documents(
  plan: Plan,
  { key }: RowLink,
  partsFor: (address: Template | undefined) => DocumentParts,
): PacketNode[] {
  const hit = (address: Template | undefined, showIf?: PacketNode['showIf']): PacketNode => {
    const linkUrl = address ?? [PLACEHOLDER_ADDRESS, { column: key }];
    const title = titleText(plan);
    return { type: 'Document', title, linkUrl, ...partsFor(address), repeat: true, showIf };
  };
  const column = linkOf(plan);
  if (!column) return [hit(undefined)];
  const field = fieldOf(column);
  if (column.isAlwaysFilled) return [hit([field])];
  return [hit([field], field), hit(undefined, { field, test: 'empty' })];
}

function property(name: string, value: Template): PacketNode {
  return { type: 'Property', name, valueType: 'String', value };
}

function columnProperty(column: Column): PacketNode {
  const field = fieldOf(column);
  const node = property(column.label, [field]);
  if (!column.hasLineBreaks) return { ...node, showIf: field };
  return { ...node, repeat: { over: 'lines', field } };
}

function listProperty(list: InnerList): PacketNode {
  return { ...property(list.label, titleText(list)), repeat: list.repeat };
}

function briefSummary({ summary }: Plan): Column | undefined {
  return summary && summary.averageLength <= LONGEST_SUMMARY ? summary : undefined;
}

function descriptionOf(plan: Plan): Column | undefined {
  const summary = briefSummary(plan);
  return summary?.hasLineBreaks ? undefined : summary;
}

function headingItem(plan: Plan, link: RowLink): PacketNode {
  const summary = briefSummary(plan);
  const children = [
    ...(summary ? [paragraphs(summary, 1)] : []),
    ...mainFacts(plan, summary ? 2 : 3).map(factLine),
    ...plan.lists.slice(0, 1).flatMap(listPreview),
    linkTo(link, 'Details'),
  ];
  return { type: 'Heading', text: titleText(plan), repeat: true, children };
}

function listPreview(list: InnerList): PacketNode[] {
  if (isWordList(list)) return [wordLine(list, WORDS_PREVIEWED)];
  if (list.title.length === 0) return [];
  const repeat = { ...list.repeat, limit: ITEMS_PREVIEWED };
  return [{ type: 'P', repeat, children: [lightText('• '), ...titleText(list)] }];
}

function linkItem(plan: Plan, link: RowLink): PacketNode {
  const [title] = plan.title;
  const children = [linkTo(link, titleText(plan))];
  if (title && !plan.title.some(({ isAlwaysFilled }) => isAlwaysFilled)) {
    const showIf = { field: fieldOf(title), test: 'empty' } as const;
    children.push({ ...linkTo(link, '(untitled)'), showIf });
  }
  for (const fact of mainFacts(plan, 1)) {
    children.push({ ...lightText([fieldOf(fact)]), showIf: fieldOf(fact) });
  }
  return { type: 'Line', repeat: true, children };
}

function linkTo({ prefix, key }: RowLink, text: string | Template): PacketNode {
  return { type: 'NewQuery', text, query: [prefix, { column: key }] };
}
