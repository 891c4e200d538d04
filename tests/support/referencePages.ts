import { RULES } from '../../src/checks/checkDesign.ts';
import { REPAIR_RULES } from '../../src/protocol/read/repair.ts';
import { DEFINITIONS } from '../../src/protocol/vocabulary/index.ts';

const MARKS = { documented: 'D', code: 'C', unconfirmed: '**U**' };
const GENERATED = '<!-- Written by `npm run docs`. Change the source, not this page. -->';

const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const page = (...parts) => `${parts.filter(Boolean).join('\n\n')}\n`;

function fieldRow({
  name,
  kind,
  evidence,
  element,
  attribute,
  maxLength,
  min,
  target,
  choices,
  help,
}) {
  const place = [element, attribute && `@${attribute}`].filter(Boolean).join('/');
  const notes = [
    maxLength && `At most ${maxLength} characters.`,
    min !== undefined && `At least ${min}.`,
    target && `${target === 'office' ? 'Office' : 'SharePoint'} only.`,
    choices && `Known: ${choices.map((choice) => `\`${choice}\``).join(', ')}.`,
    help,
  ];
  return [
    `\`${name}\``,
    place ? `\`${place}\`` : 'its text',
    kind,
    MARKS[evidence],
    notes.filter(Boolean).join(' '),
  ];
}

function childText({ type, evidence, single, tolerated, within }) {
  const notes = [
    MARKS[evidence],
    single && 'at most one',
    tolerated && 'read but not offered',
    within && `only in ${within}`,
  ];
  return `${type} (${notes.filter(Boolean).join(', ')})`;
}

function elementSection({
  type,
  label,
  help,
  evidence,
  namespace,
  fields,
  children,
  mixed,
  sharePoint,
}) {
  const targets =
    { too: 'Office and SharePoint', only: 'SharePoint only' }[sharePoint] ?? 'Office only';
  return page(
    `### ${type}`,
    `${label} (${MARKS[evidence]}). ${help} ${targets}; in \`${namespace}\`.`,
    fields.length > 0 &&
      table(['Key', 'In the XML', 'Kind', 'Evidence', 'Notes'], fields.map(fieldRow)),
    children && `Holds ${mixed ? 'text, and ' : ''}${children.map(childText).join(', ')}.`,
  ).trimEnd();
}

export function elementsPage() {
  const groups = [...new Set(DEFINITIONS.map(({ group }) => group))];
  return page(
    '# Elements',
    GENERATED,
    'Each fact is marked with its evidence: D, a Microsoft document or schema; C, code written for the real pane; **U**, unconfirmed and inferred by analogy. "Key" is the name in a [design file](design-file.md). Links and lines take the Form namespace inside a Form.',
    ...groups.flatMap((group) => [
      `## ${group}`,
      ...DEFINITIONS.filter((each) => each.group === group).map(elementSection),
    ]),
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
    'The real pane reports no errors; a wrong packet just shows nothing. The Problems panel and the `check` command say why. An **error** breaks a documented rule, a **warning** may make the pane show something other than intended, and a **note** is for information. Export is possible with any of them.',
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
