import { RULES } from '../../src/checks/checkDesign.ts';
import { REPAIR_RULES } from '../../src/protocol/read/repair.ts';
import { CATEGORIES } from '../../src/protocol/vocabulary/categories.ts';
import { FONTS } from '../../src/protocol/vocabulary/commonFields.ts';
import { DEFINITIONS } from '../../src/protocol/vocabulary/index.ts';

const MARKS = { documented: 'D', schema: 'S', code: 'C', unconfirmed: '**U**' };
const GENERATED = '<!-- Written by `npm run docs`. Change the source, not this page. -->';

const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const page = (...parts) => `${parts.filter(Boolean).join('\n\n')}\n`;

const DRAWINGS = {
  inferred: 'Its drawing is **unconfirmed**.',
  none: 'Its effect is **unconfirmed**, and not drawn.',
};
const KINDS = { longText: 'text', unsigned: 'unsigned 32-bit' };
const codes = (words) => words.map((word) => `\`${word}\``).join(', ');

function choicesText({ choices, choicesByTarget }) {
  if (choicesByTarget)
    return `Office: ${codes(choicesByTarget.office)}. SharePoint: ${codes(choicesByTarget.sharepoint)}.`;
  if (choices === CATEGORIES) return 'See [Categories](#categories).';
  if (choices === FONTS) return 'See [Fonts](#fonts).';
  return choices && `${codes(choices)}.`;
}

function fieldRow(field) {
  const { name, kind, evidence, element, attribute, maxLength, min, target, help, drawing } = field;
  const place = [element, attribute && `@${attribute}`].filter(Boolean).join('/');
  const notes = [
    maxLength && `At most ${maxLength} characters.`,
    min !== undefined && `At least ${min}.`,
    target && `${target === 'office' ? 'Office' : 'SharePoint'} only.`,
    choicesText(field),
    help,
    DRAWINGS[drawing],
  ];
  return [
    `\`${name}\``,
    place ? `\`${place}\`` : 'its text',
    KINDS[kind] ?? kind,
    field.default === undefined ? '' : `\`${field.default}\``,
    MARKS[evidence],
    notes.filter(Boolean).join(' '),
  ];
}

function childText({ kind, evidence, single, tolerated }) {
  const notes = [MARKS[evidence], single && 'at most one', tolerated && 'read but not offered'];
  return `[${kind}](#${kind.toLowerCase()}) (${notes.filter(Boolean).join(', ')})`;
}

function elementSection(definition) {
  const { kind, type, label, help, evidence, namespace, fields, children, mixed, sharePoint } =
    definition;
  const targets =
    { too: 'Office and SharePoint', only: 'SharePoint only' }[sharePoint] ?? 'Office only';
  return page(
    `### ${kind}`,
    `${label} (${MARKS[evidence]}). ${help} ${targets}; \`${type}\` in \`${namespace}\`.`,
    fields.length > 0 &&
      table(['Key', 'In the XML', 'Kind', 'Default', 'Evidence', 'Notes'], fields.map(fieldRow)),
    children && `Holds ${mixed ? 'text, and ' : ''}${children.map(childText).join(', ')}.`,
    definition.extensible && 'Elements of other namespaces may stand at its end.',
  ).trimEnd();
}

export function elementsPage() {
  const groups = [...new Set(DEFINITIONS.map(({ group }) => group))];
  return page(
    '# Elements',
    GENERATED,
    "Each fact is marked with its evidence: D, a Microsoft document or schema page; S, .NET classes generated from Office's full schemas, which give names, types and defaults but not meaning; C, code written for the real pane. Whatever is inferred says **unconfirmed**.",
    'A name such as Hyperlink means different things in different parents, so it has a section for each. In a [design file](design-file.md) the `type` is always the XML name, and "Key" names each field.',
    ...groups.flatMap((group) => [
      `## ${group} elements`,
      ...DEFINITIONS.filter((each) => each.group === group).map(elementSection),
    ]),
    '## Fonts',
    `${codes(FONTS)}.`,
    '## Categories',
    `${codes(CATEGORIES)}.`,
  );
}

export function problemsPage() {
  const ruleRows = RULES.map(({ id, severity, summary, target }) => [
    `\`${id}\``,
    severity,
    target ?? 'both',
    summary,
  ]);
  return page(
    '# Problems',
    GENERATED,
    'The real pane reports no errors; a wrong packet just shows nothing. The Problems panel and the `check` command say why. An **error** is XML that is not well-formed, a value that the schema forbids, or another breach that the pane cannot get past. A **warning** is a name or a place that the schema lacks, or something that would show other than intended, and a **note** is for information. Export is possible with any of them.',
    'In the panel, an entry selects its element, and its button mends it in one undoable step. A value that comes from sample data gets no button, since the fix belongs in the data.',
    '## Rules',
    'The severity is the usual one. A few rules lower it where the evidence is weaker.',
    table(['Rule', 'Severity', 'Target', 'Fires when'], ruleRows),
    '## Repairs',
    'Reading mends these and lists each, with the severity that the fault has in the original. So `check` exits 1 on a bare `&`, although the file opens.',
    table(
      ['Repair', 'Cause'],
      Object.entries(REPAIR_RULES).map(([id, cause]) => [`\`${id}\``, cause]),
    ),
  );
}
