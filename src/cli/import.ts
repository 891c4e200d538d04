import { designToJson } from '../design/files/designJson.ts';
import { report } from './messages.ts';
import { openFile } from './openFile.ts';
import { writeResult } from './output.ts';

export async function importDesign(file: string, { out }: { out?: string }): Promise<void> {
  const { design, repairs } = await openFile(file);
  report(file, repairs);
  writeResult(designToJson(design), out);
}
