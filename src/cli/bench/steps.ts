// What a user could do with a reply, as queries. Nothing here leads away from the service.
import { linksIn, submitsForm } from '../../design/answer/links.ts';
import { formValues, initialValue } from '../../protocol/packet/formValues.ts';
import {
  elementsOf,
  firstElement,
  isOn,
  textOf,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { lastShown, pagingOf } from '../../protocol/packet/paging.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import { formQuery, pageQuery } from '../../protocol/wire/followUps.ts';
import type { Query } from '../../protocol/wire/query.ts';
import type { QueryReply } from '../../service/client/createClient.ts';

export interface Step {
  query: Query;
  /** Steps of one kind probably reach the same code of the service. */
  kind: string;
  /** Names the query in a report. */
  label: string;
}

/** Small enough that even a few results make several pages. */
const SHAREPOINT_PAGE = 2;
const MAX_SHOWN = 60;

function shown(text: string): string {
  return JSON.stringify(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);
}

export function searchStep(search: string, kind: string): Step {
  return { query: { search, form: {} }, kind, label: `search ${shown(search)}` };
}

export function stepsFrom(reply: QueryReply, from: Step, dialect: Target): Step[] {
  if (reply.status !== SUCCESS) return [];
  const links = dialect === 'office' ? linksIn(reply.packet) : [];
  const usable = links.filter((link) => !isOn(link, 'disabled'));
  return [
    ...pageSteps(reply, from, dialect),
    ...usable.flatMap((link) => (submitsForm(link) ? formSteps(reply, link) : linkStep(link))),
  ];
}

function linkStep(link: PacketNode): Step {
  const search = textOf(link, 'query').trim();
  const prefix = /^[^:=]*[:=]/.exec(search)?.[0] ?? '';
  return searchStep(search, `link ${prefix}`);
}

function formSteps(reply: QueryReply, control: PacketNode): Step[] {
  const id = textOf(control, 'id');
  if (id === '') return [];
  const values = formValues(reply.packet);
  const step = (form: Query['form'], name: string): Step => ({
    query: formQuery(reply, id, form),
    kind: `control ${id}`,
    label: `search ${shown(reply.query.search)}, control ${shown(name)}`,
  });
  const choices = choicesOf(control);
  if (choices.length === 0) return [step(values, id)];
  return choices.map((value) => step({ ...values, [id]: value }, `${id}=${value}`));
}

/** A list or a checkbox sends its form when it is changed. */
function choicesOf(control: PacketNode): string[] {
  if (control.type === 'Checkbox') return [String(!isOn(control, 'selected'))];
  return elementsOf(control, 'Option')
    .filter((option) => !isOn(option, 'disabled'))
    .map((option) => textOf(option, 'id'))
    .filter((id) => id !== initialValue(control));
}

function pageSteps(reply: QueryReply, from: Step, dialect: Target): Step[] {
  const firstPage = from.label.replace(/, \d+ results from \d+$/, '');
  const step = (query: Query): Step[] => {
    const label = `${firstPage}, ${query.count} results from ${query.startAt}`;
    return [{ query, kind: 'page', label }];
  };
  if (dialect === 'sharepoint' && from.query.count === undefined) {
    return step({ ...from.query, startAt: 1, count: SHAREPOINT_PAGE });
  }
  const range = firstElement(firstElement(reply.packet, 'Response'), 'Range');
  const paging = range && pagingOf(range);
  const hasNext = paging && paging.count > 0 && lastShown(paging) < paging.total;
  return hasNext ? step(pageQuery(reply, paging, 1)) : [];
}
