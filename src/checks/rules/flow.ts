import { nearMatch } from '../support/nearMatch.ts';
import { quoted } from '../support/quoted.ts';
import type { DesignFix, ScreenRule } from '../support/rule.ts';
import { previewPacket, sampleQuery } from '../../design/answer/answer.ts';
import { destinationOf, linksIn, submitsForm } from '../../design/answer/links.ts';
import { addScreenFor, updatePacket } from '../../design/edits/screens.ts';
import { screenAt, tableOf, type Design, type Screen } from '../../design/model/design.ts';
import {
  formIdsOf,
  knownReferences,
  mapReferences,
  referencesIn,
} from '../../design/model/references.ts';
import { screenScope } from '../../design/model/scopes.ts';
import { route } from '../../design/select/routing.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { textOf, type FieldReference, type Reference } from '../../protocol/packet/node.ts';
import { referenceName } from '../../protocol/packet/referenceName.ts';
import { updateAt } from '../../protocol/packet/tree.ts';
import { findAll, findFirst, type Path } from '../../protocol/packet/walk.ts';

export const flowRules: ScreenRule[] = [
  {
    id: 'dead-link',
    severity: 'warning',
    summary: 'No screen answers a search link or a requery control.',
    check: (design, index) => {
      const screen = screenAt(design, index);
      const { search } = sampleQuery(screen);
      const dead = linksIn(previewPacket(design, screen)).filter((link) => {
        return !destinationOf(design, link, search);
      });
      const deadKeys = new Set(dead.map(keyOf));
      return findAll(screen.packet, (node) => deadKeys.has(keyOf(node))).map(({ node, path }) => ({
        message: 'No screen answers this, so using it shows no results.',
        path,
        fix: { label: 'Create its screen', apply: (current) => addScreenFor(current, node) },
      }));
    },
  },
  {
    id: 'unreachable-screen',
    severity: 'warning',
    summary: 'No query can lead to a screen.',
    check: (design, index) => {
      const screen = screenAt(design, index);
      const answersWhenEmpty = design.screens.some((other) => {
        return other !== screen && other.rows?.whenEmpty === screen.name;
      });
      const cause = answersWhenEmpty ? undefined : whyUnreachable(design, screen);
      return cause ? [{ message: `Nobody would ever see ${quoted(screen.name)}: ${cause}.` }] : [];
    },
  },
  {
    id: 'unknown-field',
    severity: 'warning',
    summary: 'A field names no column of the table, or no control.',
    check: (design, index) => {
      const screen = screenAt(design, index);
      // A missing table is one problem, not one for each of its columns.
      if (screen.rows && !tableOf(design, screen)) return [];
      const known = knownReferences(design, screenScope(design, screen));
      const names = new Set(known.map((reference) => JSON.stringify(reference)));
      const isUnknown = (reference: Reference): boolean => !names.has(JSON.stringify(reference));
      const sites = findAll(screen.packet, (node) => referencesIn(node).some(isUnknown));
      return sites.flatMap(({ node, path }) => {
        return referencesIn(node)
          .filter(isUnknown)
          .slice(0, 1)
          .map((reference) => ({
            message: `There is no field ${quoted(referenceName(reference))}, so the pane shows nothing in its place.`,
            path,
            fix: useNearField(reference, known, index, path),
          }));
      });
    },
  },
  {
    id: 'repeat-without-rows',
    severity: 'warning',
    summary: 'An element repeats, but its screen has no table.',
    check: (design, index) => {
      const { rows, packet } = screenAt(design, index);
      const path = rows ? undefined : findFirst(packet, (node) => node.repeat)?.path;
      const message = 'This repeats for each row, but the screen has no table, so it never shows.';
      return path ? [{ message, path }] : [];
    },
  },
  {
    id: 'bad-rows',
    severity: 'warning',
    summary: "A screen's rows name a table, column, control or screen that does not exist.",
    check: (design, index) => {
      const screen = screenAt(design, index);
      const { rows } = screen;
      if (!rows) return [];
      const table = tableOf(design, screen);
      const filters = rows.filters ?? [];
      const missing = (
        kind: string,
        used: (string | undefined)[],
        known: readonly string[],
      ): string[] => {
        const unknown = used.filter((name) => name !== undefined && !known.includes(name));
        return unknown.map((name) => `the ${kind} ${quoted(name ?? '')}`);
      };
      const columns = [...filters.map(({ column }) => column), rows.distinct, rows.sort?.column];
      const controls = filters.map(({ value }) => ('form' in value ? value.form : undefined));
      const faults = [
        ...(table ? missing('column', columns, table.columns) : missing('table', [rows.table], [])),
        ...missing('control', controls, formIdsOf(design)),
        ...missing(
          'screen',
          [rows.whenEmpty],
          design.screens.map(({ name }) => name),
        ),
      ];
      return faults.map((fault) => ({
        message: `The rows of this screen use ${fault}, which does not exist, so the pane shows the wrong rows or none.`,
      }));
    },
  },
];

function whyUnreachable(design: Design, screen: Screen): string | undefined {
  const { when } = screen;
  if (when.kind === 'never') return 'it answers no query, and stands in for no screen';
  if (when.kind === 'control') {
    const fires = design.screens.some(({ packet }) => {
      return linksIn(packet).some((link) => {
        return submitsForm(link) && (Array.isArray(link.id) || textOf(link, 'id') === when.value);
      });
    });
    if (!fires) return `no control with the id ${quoted(when.value)} submits a form`;
  }
  const rivals = design.screens.filter((other) => other.when.kind === when.kind);
  const value = 'value' in when ? when.value : '';
  // A prefix is tried with something after it that no longer prefix can match.
  const search = when.kind === 'searchStartsWith' ? `${value}\0` : value;
  const winner = route(rivals, { search, action: value });
  return winner && winner !== screen
    ? `${quoted(winner.name)} answers the same queries first`
    : undefined;
}

function useNearField(
  wrong: Reference,
  known: FieldReference[],
  screen: number,
  path: Path,
): DesignFix | undefined {
  const name = nearMatch(referenceName(wrong), known.map(referenceName));
  const right = known.find((reference) => referenceName(reference) === name);
  if (!right) return undefined;
  const swap = (reference: FieldReference): FieldReference => {
    return referenceName(reference) === referenceName(wrong) ? right : reference;
  };
  return {
    label: `Use ${name}`,
    apply: (design) => {
      return updatePacket(design, screen, (packet) => {
        return updateAt(packet, path, (node) => mapReferences(node, swap));
      });
    },
  };
}
