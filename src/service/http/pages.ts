// What a service answers to GET: its WSDL, its Discovery file, its images, or a word about itself.
import { extname } from 'node:path/posix';
import { discovery } from '../../protocol/wire/registration.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import type { CallContext } from './operations.ts';
import { wsdl } from './wsdl.ts';

export interface Reply {
  status: number;
  type: string;
  body: string | Uint8Array;
}

const IMAGE_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.gif': 'image/gif',
};
const DISCOVERY_FILE = /(?<=\/)discovery\.xml$/i;
const NOT_FOUND: Reply = { status: 404, type: 'text/plain', body: 'There is no such file.' };

export async function pageAt(url: URL, context: CallContext): Promise<Reply> {
  const { service } = context;
  const address = context.address();
  const { pathname, search } = url;
  if (search.toLowerCase() === '?wsdl')
    return { status: 200, type: 'text/xml', body: wsdl(address) };
  if (DISCOVERY_FILE.test(pathname)) {
    const file = discovery(service.settings, address.replace(DISCOVERY_FILE, ''));
    return { status: 200, type: 'text/xml', body: serializeXml(file, { indent: true }) };
  }

  const extension = extname(pathname).toLowerCase();
  const imageName = /\/images\/(.*)$/.exec(pathname)?.[1];
  if (imageName !== undefined) {
    const body = await service.image?.(imageName);
    const type = IMAGE_TYPES[extension] ?? 'application/octet-stream';
    return body ? { status: 200, type, body } : NOT_FOUND;
  }
  if (extension !== '' && extension !== '.asmx') return NOT_FOUND;
  const body = `This is a research service. Add it in Office with the address ${address}`;
  return { status: 200, type: 'text/plain', body };
}
