import { Option, type Command } from 'commander';
import { checkDesign } from '../checks/checkDesign.ts';
import { byPosition } from '../design/files/open.ts';
import { screenAt } from '../design/model/design.ts';
import { xmlNameOf } from '../protocol/packet/node.ts';
import { locatePath } from '../protocol/packet/walk.ts';
import type { Severity } from '../protocol/read/repair.ts';
import type { Target } from '../protocol/vocabulary/definition.ts';
import { entryLine, type Entry } from './support/messages.ts';
import { openFile, Unreadable } from './support/openFile.ts';
import { FILE_HELP, TARGETS } from './support/options.ts';
import { printJson } from './support/output.ts';
import { filesMatching } from './support/paths.ts';

interface CheckOptions {
  target?: Target;
  json?: boolean;
}

type FileEntry = Entry & { file: string; screen?: string };

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('list problems; exit 0 with no errors, 1 with errors, 2 when unreadable')
    .argument('<files...>', `${FILE_HELP}; * and ? are wildcards`)
    .addOption(
      new Option('--target <target>', "the dialect; by default the design's own").choices(TARGETS),
    )
    .option('--json', 'print the problems as JSON')
    .action(check);
}

async function check(patterns: string[], { target, json }: CheckOptions): Promise<void> {
  let entries: FileEntry[] = [];
  for (const pattern of patterns) {
    const files = await filesMatching(pattern);
    if (files.length === 0) entries.push(noMatch(pattern));
    for (const file of files) entries = entries.concat(await entriesOf(file, target));
  }

  if (json) printJson(entries.map(asJson));
  for (const entry of entries) {
    if (isUnreadable(entry)) console.error(entryLine(entry.file, entry));
    else if (!json) console.log(entryLine(entry.file, entry));
  }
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

function asJson({ file, position, screen, severity, rule, message }: FileEntry): object {
  return { file, line: position?.line, column: position?.column, screen, severity, rule, message };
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
    const { design, repairs, sources } = await openFile(file);
    const problems = checkDesign({ ...design, target: target ?? design.target }).map((problem) => {
      const { name, packet } = screenAt(design, problem.screen);
      const at = problem.path && locatePath(packet, problem.path);
      const chain = at ? [...at.ancestors, at.node] : [];
      const position = chain.map((node) => sources.get(node)).findLast(Boolean);
      const place = [name, ...chain.slice(-2).map(xmlNameOf)].join(' > ');
      return { ...problem, screen: name, position, place: position ? undefined : place };
    });
    return [...repairs, ...problems].sort(byPosition).map((entry) => ({ ...entry, file }));
  } catch (error) {
    if (error instanceof Unreadable) return [{ ...error.entry, file }];
    throw error;
  }
}
