import { kindOfFile, type FileKind } from '../../design/data/fileKind.ts';
import type { TableFile, TableOptions } from '../../design/data/reading.ts';
import { readTables } from '../../design/data/readTables.ts';
import { readPasted } from '../../design/files/clipboard.ts';
import { refuseOversize } from '../../design/files/decode.ts';
import { openDesign, readDesignJson } from '../../design/files/open.ts';
import { packDesign, unpackDesign } from '../../design/files/shareLink.ts';
import type { Design } from '../../design/model/design.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { fromXmlTree, newReadLog } from '../../protocol/read/fromXmlTree.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import type { OpenedSource, Spans, XmlFault } from '../../workspace/base/environment.ts';
import { spansOfRead } from './spans.ts';

async function bytesOf(file: File): Promise<Uint8Array> {
  refuseOversize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

async function contentOf(source: File | string): Promise<Uint8Array | string> {
  return typeof source === 'string' ? source : bytesOf(source);
}

export const readerJobs = {
  async open(source: File | string): Promise<OpenedSource> {
    const name = typeof source === 'string' ? undefined : source.name;
    const { design, repairs, sources } = openDesign(await contentOf(source), name);
    return { design, repairs, isXml: sources.size > 0 };
  },
  async stored(json: string | Blob): Promise<Design> {
    return readDesignJson(new MappedText(typeof json === 'string' ? json : await json.text()));
  },
  faultIn(json: string): string | undefined {
    try {
      readDesignJson(new MappedText(json));
      return undefined;
    } catch (error) {
      if (error instanceof ReadError) return error.reason;
      throw error;
    }
  },
  async kindOf(file: File): Promise<FileKind> {
    return kindOfFile(await bytesOf(file), file.name);
  },
  async table(source: File | string, options: TableOptions): Promise<TableFile> {
    return readTables(await contentOf(source), options);
  },
  pasted: readPasted,
  pack: packDesign,
  unpack: unpackDesign,

  /** XML that is being typed gets no repairs: a half-written `&amp;` is not a bare `&`. */
  typedXml(text: string): { packet: PacketNode; spans: Spans } | XmlFault {
    try {
      const tree = parseXml(text);
      const log = newReadLog();
      const packet = fromXmlTree(tree, log);
      if (packet.type === 'ResponsePacket') return { packet, spans: spansOfRead(packet, log) };
      throw new ReadError('The outermost element must be a ResponsePacket.', tree.source);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      return { reason: error.reason, position: error.position ?? { line: 1, column: 1 } };
    }
  },
};
