import { designToJson } from '../design/files/designJson.ts';
import { report } from './support/messages.ts';
import { openFile } from './support/openFile.ts';
import { writeResult } from './support/output.ts';

export async function importDesign(file: string, { out }: { out?: string }): Promise<void> {
  const { design, repairs } = await openFile(file);
  report(file, repairs);
  writeResult(designToJson(design), out);
}
