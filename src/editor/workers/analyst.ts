import { expose } from 'comlink';
import { strToU8, zipSync } from 'fflate';
import { checkDesign } from '../../checks/checkDesign.ts';
import { exportXml } from '../../codegen/exportXml.ts';
import type { DataChoice } from '../../codegen/service/record.ts';
import { writerSource } from '../../codegen/writer.ts';
import { answer, previewPacket } from '../../design/answer/answer.ts';
import { blankDesign } from '../../design/model/create.ts';
import { screenAt, type Design } from '../../design/model/design.ts';
import { exportedDesign } from '../../design/model/imageAddresses.ts';
import { handoverFiles } from '../../handover/handoverFiles.ts';
import { locatePath } from '../../protocol/packet/walk.ts';
import type { Query } from '../../protocol/wire/query.ts';
import { queryPacket, type QueryExtras } from '../../protocol/wire/queryPacket.ts';
import { providerUpdate, type ServiceSettings } from '../../protocol/wire/registration.ts';
import { statusPacket, UNANSWERED } from '../../protocol/wire/statusPacket.ts';
import { writeXml } from '../../protocol/write/writeXml.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import type { Code, CodeRequest, ListedProblem } from '../../workspace/base/environment.ts';
import type { BulkyKey } from '../../workspace/storage/records.ts';
import { spansOfWritten } from './spans.ts';

let design: Design = blankDesign();

const jobs = {
  /** What `kept` names was left out of the JSON, being unchanged. */
  use(json: string, kept: readonly BulkyKey[]): void {
    const next = JSON.parse(json) as Design;
    design = { ...next, ...Object.fromEntries(kept.map((key) => [key, design[key]])) };
  },

  code({ language, screen: index, resultPath, ...options }: CodeRequest): Code {
    const screen = screenAt(design, index);
    const result = resultPath && locatePath(screen.packet, resultPath)?.node;
    const { maxRows } = options;
    if (language === 'typescript')
      return { text: writerSource(design, screen, { result, maxRows }) };
    const text = exportXml(design, screen, { ...options, result });
    if (result || options.soap || maxRows === undefined) return { text };
    try {
      const packet = previewPacket(design, screen, maxRows);
      return { text, spans: spansOfWritten(screen.packet, packet, parseXml(text)) };
    } catch (error) {
      // Past the parser's limits the XML is still shown, only without the link to the selection.
      if (error instanceof ReadError) return { text };
      throw error;
    }
  },

  problems(): ListedProblem[] {
    return checkDesign(design).map(({ fix, otherFix, ...problem }) => {
      return { ...problem, fixLabels: [fix, otherFix].flatMap((each) => each?.label ?? []) };
    });
  },

  exchange(
    query: Query,
    extras: QueryExtras,
    maxRows?: number,
  ): { request: string; response: string } {
    const packet = answer(exportedDesign(design), query, maxRows)?.packet;
    const indent = { indent: true };
    return {
      request: serializeXml(queryPacket(query, extras), indent),
      response: packet ? writeXml(packet) : serializeXml(statusPacket(query, UNANSWERED), indent),
    };
  },

  registration(settings: ServiceSettings, address: string): string {
    return serializeXml(providerUpdate(settings, address), { indent: true });
  },

  async serviceZip(folder: string, data: DataChoice): Promise<Uint8Array<ArrayBuffer>> {
    const asked = design;
    // The generator holds a formatter, which the checks should not have to wait for.
    const { serviceFiles } = await import('../../codegen/service/serviceFiles.ts');
    return zipOf(folder, await serviceFiles(asked, { data }));
  },

  handoverZip(folder: string, address: string): Uint8Array<ArrayBuffer> {
    return zipOf(folder, handoverFiles(design, address));
  },
};

function zipOf(folder: string, files: Map<string, string | Uint8Array>): Uint8Array<ArrayBuffer> {
  const entries = [...files].map(([path, content]) => [
    `${folder}/${path}`,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return Uint8Array.from(zipSync(Object.fromEntries(entries)));
}

export type AnalystJobs = typeof jobs;

expose(jobs);
