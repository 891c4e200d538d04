import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { refuseOversize } from '../../design/files/decode.ts';
import { openDesign, type Opened } from '../../design/files/open.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { entryLine, Refusal, systemCause, type Entry } from './messages.ts';

export class Unreadable extends Refusal {
  readonly entry: Entry;

  constructor(file: string, { reason, position }: ReadError) {
    const entry: Entry = { severity: 'error', rule: 'unreadable', message: reason, position };
    super(entryLine(file, entry));
    this.entry = entry;
  }
}

export async function openFile(file: string): Promise<Opened> {
  try {
    return openDesign(await bytesOf(file), file === '-' ? 'Imported' : file);
  } catch (error) {
    throw error instanceof ReadError ? new Unreadable(file, error) : error;
  }
}

export async function bytesOf(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (file !== '-') refuseOversize((await stat(file)).size);
    const stream: AsyncIterable<Buffer> = file === '-' ? process.stdin : createReadStream(file);
    for await (const chunk of stream) {
      size += chunk.length;
      refuseOversize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof ReadError ? error : new ReadError(systemCause(error));
  }
  return Buffer.concat(chunks);
}
