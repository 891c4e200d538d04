import { quoted } from '../../checks/support/quoted.ts';
import { ServiceError } from '../../service/client/createClient.ts';
import type { Entry } from '../support/messages.ts';
import { CallReport, type CallEntry } from './callReport.ts';
import { register } from './register.ts';
import { attempt, dialectOf, failureEntry, replyFindings } from './replyFindings.ts';
import type { Service } from './serviceFlags.ts';
import { StepQueue } from './stepQueue.ts';
import { searchStep, stepsFrom } from './steps.ts';

export const DEFAULT_SEARCHES = ['test', 'a'];
export const DEFAULT_MAX_QUERIES = 50;
/** Each may take the whole timeout. */
const MAX_SILENCES = 2;

export interface CheckPlan {
  search?: string[];
  maxQueries?: number;
}

export interface ServiceReport {
  entries: CallEntry[];
  /** How far the check went, and its bound. */
  extent?: string;
}

/** Uses a service as Office would, and lists what is wrong with its replies. */
export async function checkService(service: Service, plan: CheckPlan): Promise<ServiceReport> {
  const registered = await attempt(register(service));
  if (registered instanceof ServiceError) {
    return { entries: [failureEntry(registered, 'unreadable')] };
  }
  const report = new CallReport();
  report.add('registration', registered.findings);
  report.add('status', await statusFindings(service));
  const { extent, isAnswered } = await followSearches(service, registered.domain, plan, report);
  // With no reply at all there is nothing to judge, as with a file that cannot be read.
  const entries = report.entries.map((entry) => {
    return !isAnswered && entry.rule === 'no-reply' ? { ...entry, rule: 'unreadable' } : entry;
  });
  return { entries, extent };
}

async function statusFindings({ client }: Service): Promise<Entry[]> {
  const status = await attempt(client.status());
  if (status === 'ONLINE') return [];
  // Many services have no such operation.
  if (status instanceof ServiceError)
    return [{ ...failureEntry(status, 'status'), severity: 'note' }];
  const message = `The service says ${quoted(status)}, not ONLINE.`;
  return [{ severity: 'warning', rule: 'status', message }];
}

async function followSearches(
  service: Service,
  domain: string,
  { search = DEFAULT_SEARCHES, maxQueries = DEFAULT_MAX_QUERIES }: CheckPlan,
  report: CallReport,
): Promise<{ extent: string; isAnswered: boolean }> {
  const { client, target } = service;
  const queue = new StepQueue();
  // Each is a kind of its own, so all are sent before any link is followed.
  for (const text of search) queue.add(searchStep(text, `search ${text}`));
  let sent = 0;
  let silences = 0;
  let isAnswered = false;

  while (sent < maxQueries && silences < MAX_SILENCES) {
    const step = queue.take();
    if (!step) break;
    sent++;
    const reply = await attempt(client.query({ ...step.query, domain }));
    if (reply instanceof ServiceError) {
      if (reply.code === 'timeout' || reply.code === 'connection') silences++;
      report.add(step.label, [failureEntry(reply, 'no-reply')]);
      continue;
    }
    isAnswered = true;
    report.add(step.label, replyFindings(reply, service));
    for (const next of stepsFrom(reply, step, dialectOf(reply, target))) queue.add(next);
  }
  return { extent: extentOf(sent, queue.size, maxQueries), isAnswered };
}

function extentOf(sent: number, left: number, bound: number): string {
  const start = `Sent ${sent} of at most ${bound} queries`;
  if (left === 0) return `${start}, and followed every link, form and page.`;
  const cause =
    sent < bound ? 'The service has stopped answering.' : '--max-queries raises the bound.';
  return `${start}, and left ${left} more untried. ${cause}`;
}
