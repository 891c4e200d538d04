// Walks through a design as someone would in Try it.
import { sampleQuery } from '../../../src/design/answer/answer.ts';
import { linksIn } from '../../../src/design/answer/links.ts';
import { pageExchange, searchExchange, submitExchange } from '../../../src/design/answer/trial.ts';
import { formValues } from '../../../src/protocol/packet/formValues.ts';
import { lastShown, pagingOf } from '../../../src/protocol/packet/paging.ts';
import { findAll } from '../../../src/protocol/packet/walk.ts';

const SEARCHES = ['', 'A', 'é', 'no such thing', '%', '_', `'"\\<&`];
const TYPED = ['30', 'litre', "%'"];

/** Every exchange that the searches lead to through links, forms and pages, each once. */
export function exchangesOf(design) {
  const searches = [...design.screens.map((screen) => sampleQuery(screen).search), ...SEARCHES];
  const exchanges = new Map();
  const add = (exchange) => {
    const { search, action, form, startAt } = exchange.query;
    const key = JSON.stringify([search, action, form, startAt]);
    if (!exchanges.has(key)) exchanges.set(key, exchange);
  };
  searches.forEach((search) => add(searchExchange(design, search)));
  // A Map's iterator also visits what is added on the way.
  for (const last of exchanges.values()) nextSteps(design, last).forEach(add);
  return [...exchanges.values()];
}

function nextSteps(design, last) {
  const { packet, screen } = last.answer;
  const steps = linksIn(packet).flatMap((link) => {
    if (link.type === 'NewQuery') return [searchExchange(design, link.query)];
    // A form that was sent comes back changed, so following it would try every combination.
    if (last.query.action !== undefined) return [];
    return formsOf(packet).map((form) => submitExchange(design, last, link.id, form));
  });
  const paging = screen.rows && pagingOf(nodesOf(packet, 'Range')[0]);
  if (paging && lastShown(paging) < paging.total) steps.push(pageExchange(design, last, paging, 1));
  return steps;
}

/** The form as it came, and with each single change. */
function formsOf(packet) {
  const changes = [
    ...nodesOf(packet, 'Edit').flatMap(({ id }) => TYPED.map((text) => [id, text])),
    ...nodesOf(packet, 'Checkbox').map(({ id }) => [id, 'true']),
    ...nodesOf(packet, 'Listbox').flatMap(({ id, children }) => {
      return children.map((option) => [id, option.id]);
    }),
  ];
  return [formValues(packet), ...changes.map((change) => formValues(packet, new Map([change])))];
}

function nodesOf(packet, type) {
  return findAll(packet, (node) => node.type === type).map(({ node }) => node);
}
