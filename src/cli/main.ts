#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { description, version } from '../../package.json';
import { TooLarge } from '../design/answer/size.ts';
import { LIST_STYLES } from '../design/build/lists.ts';
import { addCheckCommand } from './check.ts';
import { createDesign } from './create.ts';
import { diff } from './diff.ts';
import { addExportCommand } from './export.ts';
import { importDesign } from './import.ts';
import { Refusal } from './support/messages.ts';
import { addTableOptions } from './support/openTables.ts';
import { addQueryCommand } from './query.ts';
import { FILE_HELP, TARGETS } from './support/options.ts';
import { addRunCommand } from './run.ts';
import { addServeAction } from './serve.ts';

const EXIT_REFUSED = 2;

const program = new Command('research-pane-designer')
  .description(`${description}\nWith no command, it serves the app on 127.0.0.1.`)
  .version(version)
  .enablePositionalOptions()
  .allowExcessArguments()
  .showHelpAfterError('Run with --help to see the commands and options.')
  .exitOverride();

addServeAction(program);

program
  .command('import')
  .description('write XML as a design file')
  .argument('<file>', FILE_HELP)
  .option('--out <path>', 'the file to write')
  .allowExcessArguments(false)
  .action(importDesign);

addExportCommand(program);
addCheckCommand(program);

addTableOptions(program.command('create'))
  .description('build a design with search, details and no-results screens from a table')
  .argument('<file>', 'an Excel workbook, CSV, TSV or JSON; - reads standard input')
  .addOption(
    new Option('--style <style>', 'how to list results; by default a guess').choices(LIST_STYLES),
  )
  .addOption(new Option('--target <target>', 'the dialect').choices(TARGETS).default('office'))
  .option('--out <path>', 'the file to write')
  .allowExcessArguments(false)
  .action(createDesign);

addQueryCommand(program);
addRunCommand(program);

program
  .command('diff')
  .description('list what changed; exit 0 when alike, 1 when different, 2 when unreadable')
  .argument('<earlier>', FILE_HELP)
  .argument('<later>', FILE_HELP)
  .option('--json', 'print the changes as JSON')
  .allowExcessArguments(false)
  .action(diff);

// A reader that has seen enough, such as head, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof Refusal || error instanceof TooLarge) console.error(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_REFUSED;
}
