import { addScreenFor } from '../../design/edits/screenForLink.ts';
import { checkedPacket } from '../support/checkedPacket.ts';
import { quoted } from '../support/quoted.ts';
import type { ScreenRule } from '../support/rule.ts';
import { sampleQuery } from '../../design/answer/answer.ts';
import { destinationOf, linksIn, submitsForm } from '../../design/answer/links.ts';
import { liveScreens, screenAt, type Design, type Screen } from '../../design/model/design.ts';
import { route } from '../../design/select/routing.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { textOf } from '../../protocol/packet/node.ts';
import { findAll } from '../../protocol/packet/walk.ts';

export const flowRules: ScreenRule[] = [
  {
    id: 'dead-link',
    severity: 'warning',
    summary: 'No screen answers a search link, or a control that sends its form.',
    check: (design, index) => {
      const screen = screenAt(design, index);
      const { search } = sampleQuery(screen);
      const dead = linksIn(checkedPacket(design, screen)).filter((link) => {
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
];

function whyUnreachable(design: Design, screen: Screen): string | undefined {
  const { when } = screen;
  if (when.kind === 'never')
    return 'it answers no query, and no screen shows it when nothing is found';
  if (when.kind === 'control') {
    const fires = design.screens.some(({ packet }) => {
      return linksIn(packet).some((link) => {
        return submitsForm(link) && (Array.isArray(link.id) || textOf(link, 'id') === when.value);
      });
    });
    if (!fires) return `no control with the id ${quoted(when.value)} submits a form`;
  }
  const rivals = liveScreens(design).filter((other) => other.when.kind === when.kind);
  const value = 'value' in when ? when.value : '';
  // A prefix is tried with something after it that no longer prefix can match.
  const search = when.kind === 'searchStartsWith' ? `${value}\0` : value;
  const winner = route(rivals, { search, action: value });
  return winner && winner !== screen
    ? `${quoted(winner.name)} answers the same queries first`
    : undefined;
}
