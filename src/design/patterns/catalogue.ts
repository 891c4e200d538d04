// The ready-made patterns.
import type { PacketNode, Template, Value } from '../../protocol/packet/node.ts';
import { REQUERY } from '../../protocol/vocabulary/form.ts';
import { PROPERTIES_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { lightText } from '../build/blocks.ts';
import type { Slot, Slots } from './slots.ts';

/** A slot's sample or field. `showIf` hides its element for a row whose cell is empty. */
export interface Filling {
  parts: Template;
  value: Value;
  shown: Pick<PacketNode, 'showIf'>;
}

/** Beside fields, a slot that no column fills is absent, so no row shows made-up facts. */
export type Fillings = Partial<Record<string, Filling>> & { title: Filling };

export interface Pattern {
  name: string;
  help: string;
  slots?: Slots;
  office: (fillings: Fillings) => PacketNode[];
  /** Absent: SharePoint's dialect has nothing like it. */
  sharePoint?: (fillings: Fillings) => PacketNode[];
}

const SAMPLE_ADDRESS = 'https://example.com/';
const SAMPLE_DATE = '2024-01-15T09:00:00Z';
export const SEARCHED_COLUMNS = ['name', 'full name', 'title', 'word', 'term', 'product'];

function slot(sample: string, names: string, cells?: RegExp): Slot {
  return { sample, names: names.split(', '), cells };
}

function linkSlot(sample: string): Slot {
  return slot(
    sample,
    'url, link, href, website, web page, page, address, path',
    /^https?:\/\/\S+$/i,
  );
}

/** The element for a slot, if the slot is there. */
function optional(
  filling: Filling | undefined,
  make: (filling: Filling) => PacketNode,
): PacketNode[] {
  return filling ? [{ ...make(filling), ...filling.shown }] : [];
}

function paragraph(filling: Filling | undefined, styles: object = {}): PacketNode[] {
  return optional(filling, ({ parts }) => ({ type: 'P', ...styles, children: parts }));
}

function fact(label: string, filling: Filling | undefined): PacketNode[] {
  return optional(filling, ({ parts }) => ({
    type: 'P',
    children: [lightText(`${label}: `), ...parts],
  }));
}

function link(text: string, address: Filling | undefined): PacketNode[] {
  return optional(address, ({ value }) => ({ type: 'Hyperlink', text, url: value }));
}

function mailLink(email: Filling | undefined): PacketNode[] {
  return optional(email, ({ value, parts }) => ({
    type: 'Hyperlink',
    text: value,
    url: typeof value === 'string' ? `mailto:${value}` : ['mailto:', ...parts],
  }));
}

function card(text: Value, ...blocks: PacketNode[][]): PacketNode[] {
  return [{ type: 'Heading', text, collapsible: false, children: blocks.flat() }];
}

/** Each slot but the title and the address becomes a property, under the name given for it. */
function hitWithProperties(fillings: Fillings, names: Record<string, string>): PacketNode[] {
  const properties = Object.entries(names).flatMap(([key, name]): PacketNode[] => {
    const filling = fillings[key];
    return filling ? [{ type: 'Property', name, valueType: 'String', value: filling.value }] : [];
  });
  const hit = {
    type: 'Document',
    title: fillings.title.value,
    linkUrl: fillings.link?.value ?? SAMPLE_ADDRESS,
  } as const;
  if (properties.length === 0) return [{ ...hit, description: hit.title, date: SAMPLE_DATE }];
  const holder = {
    type: 'Properties',
    namespace: PROPERTIES_NAMESPACE,
    children: properties,
  } as const;
  return [{ ...hit, children: [holder] }];
}

const contactCard: Pattern = {
  name: 'Contact card',
  help: 'A person, with a role, a phone number and a mail link.',
  slots: {
    title: {
      ...slot('Ana Silva', 'full name, display name, name, contact, person, employee'),
      together: [
        ['first name', 'given name', 'first'],
        ['last name', 'family name', 'surname', 'last'],
      ],
    },
    role: slot('Head of research', 'job title, role, position, title'),
    team: slot('Product', 'department, team, company, organisation, organization'),
    phone: slot('555 0142', 'phone, telephone, phone number, work phone, mobile, tel'),
    email: slot('ana@example.com', 'email, email address, work email, mail'),
  },
  office: ({ title, role, team, phone, email }) =>
    card(title.value, paragraph(role), fact('Team', team), fact('Phone', phone), mailLink(email)),
  sharePoint: (fillings) =>
    hitWithProperties(fillings, { role: 'Role', team: 'Team', phone: 'Phone', email: 'Email' }),
};

const product: Pattern = {
  name: 'Product',
  help: 'A name, a price, a description and a link.',
  slots: {
    title: slot('Oak desk', 'product name, product, item, name, title'),
    price: slot('$249.00', 'price, unit price, list price, cost'),
    summary: slot('Solid oak, with two drawers.', 'description, summary, details'),
    stock: slot('12', 'in stock, stock, units in stock, availability'),
    link: linkSlot('https://example.com/oak-desk'),
  },
  office: ({ title, price, summary, stock, link: address }) =>
    card(
      title.value,
      paragraph(price, { bold: true }),
      paragraph(summary),
      fact('In stock', stock),
      link('View the product', address),
    ),
  sharePoint: (fillings) =>
    hitWithProperties(fillings, { price: 'Price', summary: 'Description', stock: 'Stock' }),
};

const definition: Pattern = {
  name: 'Definition',
  help: 'A word, its part of speech, its meaning and an example.',
  slots: {
    title: slot('pane', 'word, headword, term, lemma'),
    kind: slot('noun', 'part of speech, pos, word class, part'),
    meaning: slot('A separate area of a window.', 'definition, meaning, sense, gloss, description'),
    example: slot('Open the Research pane.', 'example, usage'),
  },
  office: ({ title, kind, meaning, example }) =>
    card(
      title.value,
      paragraph(kind, { italic: true, light: true }),
      paragraph(meaning),
      paragraph(example, { italic: true }),
    ),
  sharePoint: (fillings) =>
    hitWithProperties(fillings, { kind: 'Kind', meaning: 'Meaning', example: 'Example' }),
};

function hit({ title, link: address, summary }: Fillings): PacketNode & { type: 'Document' } {
  return {
    type: 'Document',
    title: title.value,
    linkUrl: address?.value ?? SAMPLE_ADDRESS,
    ...(summary && { description: summary.value }),
  };
}

const searchHit: Pattern = {
  name: 'Search hit',
  help: 'A linked title and a summary, as in a web search.',
  slots: {
    title: slot('Travel policy', 'title, headline, subject, name'),
    link: linkSlot('https://example.com/travel'),
    summary: slot(
      'How to book a trip and claim its costs.',
      'description, summary, snippet, abstract, excerpt',
    ),
    date: slot(
      SAMPLE_DATE,
      'date, modified, updated, published, created',
      /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/,
    ),
  },
  office: (fillings) => [
    { ...hit(fillings), ...(fillings.link && { displayUrl: fillings.link.value }) },
  ],
  sharePoint: (fillings) => [
    { description: '', ...hit(fillings), date: fillings.date?.value ?? SAMPLE_DATE },
  ],
};

const searchForm: Pattern = {
  name: 'Search form',
  help: 'A text box and a button that narrow the results.',
  office: () => [
    { type: 'Edit', id: 'Keywords', text: 'Narrow the results:', position: 'above' },
    { type: 'Button', id: 'Narrow', text: 'Search', action: REQUERY },
  ],
};

const footer: Pattern = {
  name: 'Footer',
  help: 'A rule, two links and small print.',
  office: () => [
    { type: 'HorizontalRule' },
    {
      type: 'Line',
      children: [
        { type: 'Hyperlink', text: 'Help', url: 'https://example.com/help' },
        lightText('·'),
        { type: 'Hyperlink', text: 'Privacy', url: 'https://example.com/privacy' },
      ],
    },
    { type: 'P', light: true, children: ['© Your organisation'] },
  ],
};

const nothingFound: Pattern = {
  name: 'Nothing found',
  help: 'Says that the search found nothing, and what to try.',
  office: () => {
    const search = { query: 'search' } as const;
    return card('Nothing found', [
      { type: 'P', showIf: search, children: ['There are no results for “', search, '”.'] },
      { type: 'P', light: true, children: ['Check the spelling, or try fewer words.'] },
    ]);
  },
};

export const PATTERNS = [
  contactCard,
  product,
  definition,
  searchHit,
  searchForm,
  footer,
  nothingFound,
];
