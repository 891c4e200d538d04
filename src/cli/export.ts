import { join } from 'node:path';
import { checkDesign } from '../checks/checkDesign.ts';
import { exportXml } from '../codegen/exportXml.ts';
import { serviceFiles } from '../codegen/service/serviceFiles.ts';
import { writerSource } from '../codegen/writer.ts';
import { screenAt, type Design, type Screen } from '../design/model/design.ts';
import { settingsFault } from '../design/edits/service.ts';
import { Refusal, report } from './messages.ts';
import { openFile } from './openFile.ts';
import { writeFile, writeResult, writeXmlResult } from './output.ts';
import { exists } from './paths.ts';

interface ExportOptions {
  format: 'xml' | 'soap' | 'ts' | 'service';
  compact?: boolean;
  screen?: string;
  out?: string;
  force?: boolean;
}

export async function exportDesign(file: string, options: ExportOptions): Promise<void> {
  const { format, compact, out } = options;
  const { design, repairs } = await openFile(file);
  const screen = screenNamed(design, options.screen);
  report(file, repairs);
  for (const { severity, rule, message, screen: index } of checkDesign(design)) {
    const isExported = format === 'service' || design.screens[index] === screen;
    // Writing such a reply is refused with the same message.
    if (rule === 'too-large' && (format === 'xml' || format === 'soap')) continue;
    const matters =
      severity === 'error' || ['unwritable-character', 'image-address'].includes(rule);
    if (isExported && matters) report(file, [{ severity, rule, message }]);
  }

  if (format === 'service') writeService(design, options);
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

function writeService(design: Design, { out, force }: ExportOptions): void {
  if (!out) throw new Refusal('A service is a folder. Name it with --out.');
  const fault = design.service && settingsFault(design.service);
  if (fault) throw new Refusal(`The service settings are wrong. ${fault}`);
  const files = [...serviceFiles(design)].map(([path, text]) => ({ path: join(out, path), text }));
  const existing = force ? undefined : files.find(({ path }) => exists(path));
  if (existing) {
    throw new Refusal(`${existing.path} exists, so nothing was written. --force overwrites it.`);
  }
  for (const { path, text } of files) writeFile(path, text);
  if (!design.service) {
    console.error('The design has no service settings, so src/settings.ts has new ones.');
  }
  console.error(`Wrote the service to ${out}. In that folder, run npm install and then npm start.`);
}
