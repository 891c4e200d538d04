import { Option, type Command } from 'commander';
import { checkDesign } from '../checks/checkDesign.ts';
import { exportXml } from '../codegen/exportXml.ts';
import { DATA_CHOICES, type DataChoice } from '../codegen/service/record.ts';
import { writerSource } from '../codegen/writer.ts';
import { screenAt, type Design, type Screen } from '../design/model/design.ts';
import { serviceAddressFault, STARTER_ADDRESS } from '../design/edits/service.ts';
import { handoverFiles } from '../handover/handoverFiles.ts';
import { printable, Refusal, refuseWrongSettings, report } from './support/messages.ts';
import { openFile } from './support/openFile.ts';
import { FILE_HELP } from './support/options.ts';
import { writeFolder, writeResult, writeXmlResult } from './support/output.ts';

interface ExportOptions {
  format: 'xml' | 'soap' | 'ts' | 'service' | 'all';
  address?: string;
  compact?: boolean;
  screen?: string;
  out?: string;
  force?: boolean;
  update?: boolean;
  data?: DataChoice;
}

export function addExportCommand(program: Command): void {
  const format = new Option('--format <format>', 'what to write');
  const update = new Option('--update', 'for service: replace only the generated files in --out');
  const data = new Option('--data <source>', 'for service: where its rows come from');
  program
    .command('export')
    .description('write a screen as XML or TypeScript, or the design as a service or a handover')
    .argument('<file>', FILE_HELP)
    .addOption(format.choices(['xml', 'soap', 'ts', 'service', 'all']).default('xml'))
    .option('--compact', 'write XML without indentation')
    .option('--screen <name>', 'the screen to write; by default the first')
    .option('--out <path>', 'the file to write, or the folder for service and all')
    .option('--force', 'overwrite files in that folder')
    .addOption(update.conflicts('force'))
    .addOption(data.choices(DATA_CHOICES))
    .option('--address <url>', "for all: the service's address in the registration reply")
    .allowExcessArguments(false)
    .action(exportDesign);
}

async function exportDesign(file: string, options: ExportOptions): Promise<void> {
  const { format, compact, out } = options;
  if (format !== 'service' && (options.update || options.data)) {
    throw new Refusal('--update and --data go with --format service.');
  }
  const { design, repairs } = await openFile(file);
  const screen = screenNamed(design, options.screen);
  report(file, repairs);
  for (const { severity, rule, message, screen: index } of checkDesign(design)) {
    const isExported = format === 'service' || format === 'all' || design.screens[index] === screen;
    // Writing such a reply is refused with the same message.
    if (rule === 'too-large' && ['xml', 'soap', 'all'].includes(format)) continue;
    const matters =
      severity === 'error' || ['unwritable-character', 'image-address'].includes(rule);
    if (isExported && matters) report(file, [{ severity, rule, message }]);
  }

  if (format === 'service') await writeService(design, options);
  else if (format === 'all') writeHandover(design, options);
  else if (format === 'ts') writeResult(writerSource(design, screen), out);
  else writeXmlResult(exportXml(design, screen, { compact, soap: format === 'soap' }), options);
}

function screenNamed(design: Design, name: string | undefined): Screen {
  if (name === undefined) return screenAt(design, 0);
  const screen = design.screens.find((candidate) => candidate.name === name);
  if (screen) return screen;
  const names = design.screens.map((candidate) => JSON.stringify(candidate.name)).join(', ');
  throw new Refusal(`There is no screen ${JSON.stringify(name)}. The screens are ${names}.`);
}

async function writeService(design: Design, options: ExportOptions): Promise<void> {
  const { out, force, update, data } = options;
  if (!out) throw new Refusal('A service is a folder. Name it with --out.');
  refuseWrongSettings(design);
  // The generator holds a formatter, which would slow the start of every other command.
  if (update) {
    const { updateService } = await import('./update/updateService.ts');
    for (const line of await updateService(design, out, data)) console.error(printable(line));
    return;
  }
  const { serviceFiles } = await import('../codegen/service/serviceFiles.ts');
  const otherwise = "--update keeps a service's own files, and --force overwrites them.";
  writeFolder(out, await serviceFiles(design, { data }), { force, otherwise });
  if (!design.service) {
    console.error('The design has no service settings, so src/settings.ts has new ones.');
  }
  console.error(`Wrote the service to ${out}. In that folder, run npm install and then npm start.`);
}

function writeHandover(design: Design, options: ExportOptions): void {
  const { out, force, address = STARTER_ADDRESS } = options;
  if (!out) throw new Refusal('--format all writes a folder. Name it with --out.');
  const fault = serviceAddressFault(address);
  if (fault) throw new Refusal(fault);
  refuseWrongSettings(design);
  const files = handoverFiles(design, address);
  writeFolder(out, files, { force });
  if (!design.service) {
    console.error('The design has no service settings, so registration.xml has new ones.');
  }
  console.error(`Wrote ${files.size} files to ${out}. Open index.html there to see the screens.`);
}
