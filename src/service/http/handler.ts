import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SOAP_11_NAMESPACE, SOAP_12_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { soapReply } from '../../protocol/wire/soap.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import { soapFault } from './fault.ts';
import { imageFileAt } from './images.ts';
import { callIn, perform, type Service } from './operations.ts';
import { wsdl } from './wsdl.ts';

const MAX_BODY_BYTES = 1024 * 1024;

interface Reply {
  status: number;
  type: string;
  body: string | Buffer;
}

/** Listens on HOST and PORT: by default on port 8080 of this machine only. */
export function startService(service: Service): void {
  const host = process.env.HOST || '127.0.0.1';
  const port = Number(process.env.PORT || 8080);
  const server = createServer((request, response) => void respond(service, request, response));
  server.on('error', (error) => {
    console.error(`Cannot listen on ${host}:${port}: ${error.message}`);
    process.exitCode = 1;
  });
  server.listen(port, host, () => {
    const name = host.includes(':') ? `[${host}]` : host;
    console.log(`Listening on http://${name}:${(server.address() as AddressInfo).port}/`);
  });
}

async function respond(
  service: Service,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { status, type, body } = await replyTo(service, request);
  response.writeHead(status, {
    'Content-Type': typeof body === 'string' ? `${type}; charset=utf-8` : type,
    'Content-Length': Buffer.byteLength(body),
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}

async function replyTo(service: Service, request: IncomingMessage): Promise<Reply> {
  const [path = '', query = ''] = (request.url ?? '').split('?');
  const address = addressOf(request);
  const isReading = request.method === 'GET' || request.method === 'HEAD';
  const image = isReading ? await imageFileAt(path, service.images) : undefined;
  if (image) return { status: 200, ...image };
  if (path !== '/') return { status: 404, type: 'text/plain', body: 'The service is at /.' };
  if (request.method === 'POST') return replyToCall(service, request, address);
  if (request.method !== 'GET') return { status: 405, type: 'text/plain', body: 'Use POST.' };
  if (query.toLowerCase() === 'wsdl') return { status: 200, type: 'text/xml', body: wsdl(address) };
  const body = `This is a research service. Add it in Office with the address ${address}`;
  return { status: 200, type: 'text/plain', body };
}

async function replyToCall(
  service: Service,
  request: IncomingMessage,
  address: string,
): Promise<Reply> {
  let isSoap12 = request.headers['content-type']?.includes('application/soap+xml') ?? false;
  const namespace = (): string => (isSoap12 ? SOAP_12_NAMESPACE : SOAP_11_NAMESPACE);
  const reply = (status: number, body: string): Reply => {
    return { status, type: isSoap12 ? 'application/soap+xml' : 'text/xml', body };
  };
  const fault = (status: number, blame: 'caller' | 'service', reason: string): Reply => {
    return reply(status, serializeXml(soapFault(namespace(), blame, reason)));
  };

  try {
    const text = await bodyOf(request);
    if (text === undefined) return fault(413, 'caller', 'The request is larger than 1 MB.');
    const envelope = parseXml(text.trimStart());
    isSoap12 = envelope.namespace === SOAP_12_NAMESPACE;
    const call = callIn(envelope);
    const result = await perform(service, call, address);
    return reply(200, serializeXml(soapReply(call.name, result, namespace())));
  } catch (error) {
    if (error instanceof ReadError) return fault(isSoap12 ? 400 : 500, 'caller', error.message);
    console.error(error);
    return fault(500, 'service', 'The service failed.');
  }
}

/** Undefined when it is too large. The rest is read and dropped, so the caller hears why. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) return undefined;
  const bytes = Buffer.concat(chunks);
  const isUtf16 = (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0;
  return new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** PUBLIC_URL if it is set, as it must be behind a proxy; else the address that the caller used. */
function addressOf({ headers, socket }: IncomingMessage): string {
  if (process.env.PUBLIC_URL) return process.env.PUBLIC_URL;
  const isPlainHost = /^[\w.:[\]-]+$/.test(headers.host ?? '');
  return `http://${isPlainHost ? headers.host : `127.0.0.1:${socket.localPort}`}/`;
}
