import { Option, type Command } from 'commander';
import { checkOpened } from '../checks/checkOpened.ts';
import type { Severity } from '../protocol/read/repair.ts';
import type { Target } from '../protocol/vocabulary/definition.ts';
import type { CallEntry } from './bench/callReport.ts';
import {
  checkService,
  DEFAULT_MAX_QUERIES,
  DEFAULT_SEARCHES,
  type CheckPlan,
} from './bench/checkService.ts';
import {
  addServiceFlags,
  isAddress,
  refuseServiceFlags,
  serviceAt,
  type ServiceFlags,
} from './bench/serviceFlags.ts';
import { entryLine, type Entry } from './support/messages.ts';
import { openFile, Unreadable } from './support/openFile.ts';
import { collect, FILE_HELP, numberFromOne, TARGETS } from './support/options.ts';
import { printJson } from './support/output.ts';
import { filesMatching } from './support/paths.ts';

interface CheckOptions extends ServiceFlags, CheckPlan {
  json?: boolean;
}

type FileEntry = CallEntry & { file: string; screen?: string };

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('list problems; exit 0 with no errors, 1 with errors, 2 when unreadable')
    .argument('<files...>', `a service's URL, or ${FILE_HELP}; * and ? are wildcards`)
    .addOption(
      new Option('--target <target>', "the dialect; by default the design's own").choices(TARGETS),
    )
    .option('--json', 'print the problems as JSON')
    .option(
      '--search <text>',
      `what to ask a service, by default "${DEFAULT_SEARCHES.join('" and "')}"; may be given many times`,
      collect,
    )
    .option(
      '--max-queries <number>',
      `the most queries to send a service; by default ${DEFAULT_MAX_QUERIES}`,
      numberFromOne('The bound'),
    );
  addServiceFlags(command).action(check);
}

async function check(patterns: string[], options: CheckOptions): Promise<void> {
  const { target, json } = options;
  if (!patterns.some(isAddress)) {
    refuseServiceFlags(options, ['search', 'maxQueries', 'header', 'timeout']);
  }
  let entries: FileEntry[] = [];
  const extents: string[] = [];
  for (const pattern of patterns) {
    if (isAddress(pattern)) {
      const service = serviceAt(pattern, options);
      const file = service.client.address;
      const { entries: found, extent } = await checkService(service, options);
      entries = entries.concat(found.map((entry) => ({ ...entry, file })));
      if (extent) extents.push(`${file}: ${extent}`);
      continue;
    }
    const files = await filesMatching(pattern);
    if (files.length === 0) entries.push(noMatch(pattern));
    for (const file of files) entries = entries.concat(await entriesOf(file, target));
  }

  if (json) printJson(entries.map(asJson));
  for (const entry of entries) {
    if (isUnreadable(entry)) console.error(entryLine(entry.file, entry));
    else if (!json) console.log(entryLine(entry.file, entry));
  }
  for (const extent of extents) console.error(extent);
  if (!json) console.error(summaryOf(entries));
  process.exitCode = exitCodeOf(entries);
}

function noMatch(pattern: string): FileEntry {
  const message = 'No file matches this pattern.';
  return { file: pattern, severity: 'error', rule: 'unreadable', message };
}

function isUnreadable({ rule }: Entry): boolean {
  return rule === 'unreadable';
}

function asJson({ file, position, screen, request, severity, rule, message }: FileEntry): object {
  const { line, column } = position ?? {};
  return { file, line, column, screen, request, severity, rule, message };
}

function summaryOf(entries: Entry[]): string {
  const severities: Severity[] = ['error', 'warning', 'note'];
  const counts = severities.map((severity) => {
    const count = entries.filter((entry) => entry.severity === severity).length;
    return count === 1 ? `1 ${severity}` : `${count} ${severity}s`;
  });
  return counts.join(', ');
}

function exitCodeOf(entries: Entry[]): number {
  if (entries.some(isUnreadable)) return 2;
  return entries.some(({ severity }) => severity === 'error') ? 1 : 0;
}

async function entriesOf(file: string, target: Target | undefined): Promise<FileEntry[]> {
  try {
    return checkOpened(await openFile(file), target).map((entry) => ({ ...entry, file }));
  } catch (error) {
    if (error instanceof Unreadable) return [{ ...error.entry, file }];
    throw error;
  }
}
