// The one request handler: for `run`, the library and generated projects.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { SOAP_11_NAMESPACE, SOAP_12_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { soapReplyXml } from '../../protocol/wire/soap.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import type { Service } from '../answer/service.ts';
import { Fault, soapFault } from './fault.ts';
import { perform, type CallContext } from './operations.ts';
import { pageAt, type Reply } from './pages.ts';
import { requestText } from './requestText.ts';
import { callIn, parsed } from './soapCall.ts';

/** Fits `createServer` of node:http, and `app.use` of Express. */
export type Handler = (request: IncomingMessage, response: ServerResponse) => void;

export interface HandlerOptions {
  /** The address to register, behind a proxy. Absent: the one that the caller used. */
  publicUrl?: string;
  /** Hears why a query failed; the caller gets only ERROR_SERVER. Absent: `console.error`. */
  onError?: (error: unknown) => void;
}

export function serviceHandler(service: Service, options: HandlerOptions = {}): Handler {
  const { publicUrl, onError = console.error } = options;
  return (request, response) => {
    const address = (): string => publicUrl || addressOf(urlOf(request));
    replyTo(request, { service, address, onError })
      .then(async (reply) => {
        // Under load, answering all waiting requests and then sending the replies is a quarter faster.
        await setImmediate();
        send(reply, response);
      })
      .catch((error: unknown) => {
        response.destroy();
        onError(error);
      });
  };
}

function send({ status, type, body }: Reply, response: ServerResponse): void {
  if (status === 405) response.setHeader('Allow', 'GET, HEAD, POST');
  response.writeHead(status, {
    'Content-Type': typeof body === 'string' ? `${type}; charset=utf-8` : type,
    'Content-Length': Buffer.byteLength(body),
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}

/** Clients add paths of their own, such as /Query.asmx, so a call is answered at any. */
async function replyTo(request: IncomingMessage, context: CallContext): Promise<Reply> {
  if (request.method === 'POST') return replyToCall(request, context);
  if (request.method === 'GET' || request.method === 'HEAD') return pageAt(urlOf(request), context);
  return { status: 405, type: 'text/plain', body: 'Use POST.' };
}

async function replyToCall(request: IncomingMessage, context: CallContext): Promise<Reply> {
  let isSoap12 = request.headers['content-type']?.includes('application/soap+xml') ?? false;
  const namespace = (): string => (isSoap12 ? SOAP_12_NAMESPACE : SOAP_11_NAMESPACE);
  const reply = (status: number, body: string): Reply => {
    return { status, type: isSoap12 ? 'application/soap+xml' : 'text/xml', body };
  };

  try {
    const envelope = parsed(await requestText(request));
    isSoap12 = envelope.namespace === SOAP_12_NAMESPACE;
    const call = callIn(envelope);
    const result = await perform(call, context);
    return reply(200, soapReplyXml(call.name, result, namespace()));
  } catch (error) {
    if (!(error instanceof Fault)) context.onError(error);
    const fault = error instanceof Fault ? error : new Fault('The service failed.', 'Server');
    const usualStatus = isSoap12 && fault.code === 'Client' ? 400 : 500;
    return reply(fault.httpStatus ?? usualStatus, serializeXml(soapFault(namespace(), fault)));
  }
}

function addressOf({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** What the caller asked for. Express cuts the mount path off `url`, but not off `originalUrl`. */
function urlOf(request: IncomingMessage & { originalUrl?: string }): URL {
  const { headers, socket } = request;
  const scheme = 'encrypted' in socket ? 'https' : 'http';
  const target = request.originalUrl ?? request.url ?? '/';
  const path = target.startsWith('/') ? target : '/';
  const asked = `${scheme}://${headers.host}${path}`;
  if (/^[\w.:[\]-]+$/.test(headers.host ?? '') && URL.canParse(asked)) return new URL(asked);
  return new URL(`${scheme}://127.0.0.1:${socket.localPort ?? 80}${path}`);
}
