import { checkDesign } from '../checks/checkDesign.ts';
import { exportXml } from '../codegen/exportXml.ts';
import { serviceFiles } from '../codegen/service/serviceFiles.ts';
import { writerSource } from '../codegen/writer.ts';
import { screenAt, type Design, type Screen } from '../design/model/design.ts';
import { serviceAddressFault, settingsFault, STARTER_ADDRESS } from '../design/edits/service.ts';
import { handoverFiles } from '../handover/handoverFiles.ts';
import { Refusal, report } from './support/messages.ts';
import { openFile } from './support/openFile.ts';
import { writeFolder, writeResult, writeXmlResult } from './support/output.ts';

interface ExportOptions {
  format: 'xml' | 'soap' | 'ts' | 'service' | 'all';
  address?: string;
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
    const isExported = format === 'service' || format === 'all' || design.screens[index] === screen;
    // Writing such a reply is refused with the same message.
    if (rule === 'too-large' && ['xml', 'soap', 'all'].includes(format)) continue;
    const matters =
      severity === 'error' || ['unwritable-character', 'image-address'].includes(rule);
    if (isExported && matters) report(file, [{ severity, rule, message }]);
  }

  if (format === 'service') writeService(design, options);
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

function writeService(design: Design, { out, force }: ExportOptions): void {
  if (!out) throw new Refusal('A service is a folder. Name it with --out.');
  refuseWrongSettings(design);
  writeFolder(out, serviceFiles(design), { force });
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

function refuseWrongSettings({ service }: Design): void {
  const fault = service && settingsFault(service);
  if (fault) throw new Refusal(`The service settings are wrong. ${fault}`);
}
