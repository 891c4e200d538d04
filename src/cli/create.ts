import { buildScreens } from '../design/build/buildScreens.ts';
import type { ListStyle } from '../design/build/lists.ts';
import { designForTables } from '../design/build/newDesign.ts';
import { designToJson } from '../design/files/designJson.ts';
import { designFault } from '../design/model/faults.ts';
import type { Target } from '../protocol/vocabulary/definition.ts';
import { Refusal, report } from './support/messages.ts';
import { openTables, type TableFlags } from './support/openTables.ts';
import { writeResult } from './support/output.ts';

interface CreateOptions extends TableFlags {
  style?: ListStyle;
  target: Target;
  out?: string;
}

export async function createDesign(file: string, options: CreateOptions): Promise<void> {
  const { style, target, out } = options;
  if (target === 'sharepoint' && style && style !== 'documents') {
    throw new Refusal(
      `SharePoint's dialect has only documents, so --style ${style} cannot be used.`,
    );
  }
  const tables = await openTables(file, options);
  const [main] = tables;
  if (!main?.rows.length) throw new Refusal(`${file} has no rows to build screens from.`);

  const { design, addedColumn } = buildScreens(designForTables(tables, target), main, style);
  const fault = designFault(design);
  if (fault) throw new Refusal(`Cannot build screens from ${file}. ${fault}`);
  if (addedColumn) {
    const message = `Added the column "${addedColumn}" to tell the rows apart.`;
    report(file, [{ severity: 'note', rule: 'added-column', message }]);
  }
  writeResult(designToJson(design), out);
}
