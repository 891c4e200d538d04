import { checkDesign } from '../checks/checkDesign.ts';
import { byPosition } from '../design/files/open.ts';
import { screenAt } from '../design/model/design.ts';
import { xmlNameOf } from '../protocol/packet/node.ts';
import { locatePath } from '../protocol/packet/walk.ts';
import type { Severity } from '../protocol/read/repair.ts';
import type { Target } from '../protocol/vocabulary/definition.ts';
import { entryLine, type Entry } from './messages.ts';
import { openFile, Unreadable } from './openFile.ts';

interface CheckOptions {
  target?: Target;
  json?: boolean;
}

type FileEntry = Entry & { file: string; screen?: string };

export async function check(files: string[], { target, json }: CheckOptions): Promise<void> {
  let entries: FileEntry[] = [];
  for (const file of files) entries = entries.concat(await entriesOf(file, target));

  if (json) {
    const flat = entries.map(({ file, position, severity, rule, message, screen }) => {
      return {
        file,
        line: position?.line,
        column: position?.column,
        screen,
        severity,
        rule,
        message,
      };
    });
    console.log(JSON.stringify(flat, undefined, 2));
  }
  for (const entry of entries) {
    if (entry.rule === 'unreadable') console.error(entryLine(entry.file, entry));
    else if (!json) console.log(entryLine(entry.file, entry));
  }

  const count = (severity: Severity): number =>
    entries.filter((entry) => entry.severity === severity).length;
  const counted = (severity: Severity): string =>
    `${count(severity)} ${severity}${count(severity) === 1 ? '' : 's'}`;
  if (!json) console.error(`${counted('error')}, ${counted('warning')}, ${counted('note')}`);
  const isUnreadable = entries.some(({ rule }) => rule === 'unreadable');
  process.exitCode = isUnreadable ? 2 : Number(count('error') > 0);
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
