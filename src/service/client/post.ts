import { request as httpRequest, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { isSameHost, shownAddress, withQueryString } from './address.ts';
import type { HeaderValues } from './credentials.ts';
import { ServiceError } from './serviceError.ts';

export interface Limits {
  /** Milliseconds for the whole call, to the last byte of the reply. */
  timeout: number;
  /** Of the body, once it is unpacked. */
  maxBytes: number;
}

export interface HttpReply {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Uint8Array;
  /** Where redirects on the same host led. */
  redirectedTo?: URL;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const UNPACKERS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);
const CAUSES = new Map([
  ['ECONNREFUSED', 'The connection was refused. Check that the service runs on that port.'],
  ['ECONNRESET', 'The service closed the connection before its reply was complete.'],
  ['EPIPE', 'The service closed the connection before it had read the request.'],
  ['ENOTFOUND', 'The host name was not found.'],
  ['EAI_AGAIN', 'The host name could not be looked up.'],
  ['EHOSTUNREACH', 'The host cannot be reached.'],
  ['ENETUNREACH', "The host's network cannot be reached."],
  ['EPROTO', 'No secure connection could be made. The service may speak http, not https.'],
]);

/** Sends a POST and reads the reply within the limits. It never leaves the address's host. */
export async function post(
  address: URL,
  headers: HeaderValues,
  body: string,
  { timeout, maxBytes }: Limits,
): Promise<HttpReply> {
  const signal = AbortSignal.timeout(timeout);
  let response: IncomingMessage | undefined;
  let redirectedTo: URL | undefined;
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      response = undefined;
      response = await send(redirectedTo ?? address, headers, body, signal);
      const status = response.statusCode ?? 0;
      if (!REDIRECTS.includes(status)) {
        const bytes = await bodyOf(response, maxBytes);
        // A reply with no stated length seems complete when the timeout cuts it off.
        signal.throwIfAborted();
        return { status, headers: response.headers, bytes, redirectedTo };
      }
      response.destroy();
      redirectedTo = withQueryString(redirectTarget(redirectedTo ?? address, response), address);
    }
    throw new ServiceError('redirect', `The service redirects more than ${MAX_REDIRECTS} times.`);
  } catch (error) {
    if (error instanceof ServiceError) throw error;
    if (!signal.aborted) throw connectionError(error as NodeJS.ErrnoException);
    const what = response ? 'The reply began, but did not end' : 'The service did not answer';
    throw new ServiceError('timeout', `${what} within the timeout of ${timeout / 1000} s.`);
  } finally {
    response?.destroy();
  }
}

function send(
  address: URL,
  headers: HeaderValues,
  body: string,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const request = address.protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    // Each call has a connection of its own, so none can meet one that the service has just closed.
    const options = { method: 'POST', headers, signal, agent: false };
    request(shownAddress(address) + address.search, options, resolve)
      .on('error', reject)
      .end(body);
  });
}

function redirectTarget(from: URL, { statusCode: status, headers }: IncomingMessage): URL {
  const refuse = (rest: string): never => {
    throw new ServiceError('redirect', `The service redirects (HTTP ${status}) ${rest}`, {
      status,
    });
  };
  const { location } = headers;
  if (!location || !URL.canParse(location, from.href)) return refuse('to no valid address.');
  const target = new URL(location, from);
  if (!isSameHost(target, from)) {
    const advice = 'If you trust that address, give it instead.';
    refuse(`to ${shownAddress(target)}, which is another host and was not contacted. ${advice}`);
  }
  if (status === 303) refuse(`to the page ${shownAddress(target)}, which takes no SOAP call.`);
  return target;
}

async function bodyOf(response: IncomingMessage, maxBytes: number): Promise<Uint8Array> {
  const refuseOversize = (size: number): void => {
    if (size <= maxBytes) return;
    const megabytes = maxBytes / 1024 / 1024;
    const limit = Number.isInteger(megabytes) ? `${megabytes} MB` : `${maxBytes} bytes`;
    throw new ServiceError('too-large', `The reply is larger than the limit of ${limit}.`);
  };
  refuseOversize(Number(response.headers['content-length'] ?? 0));
  const stream: AsyncIterable<Buffer> = unpacked(response);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    refuseOversize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function unpacked(response: IncomingMessage): Readable {
  const coding = response.headers['content-encoding']?.toLowerCase() || 'identity';
  if (coding === 'identity') return response;
  const unpacker = UNPACKERS.get(coding);
  if (!unpacker) {
    throw new ServiceError('unreadable', `The reply has the unknown Content-Encoding ${coding}.`);
  }
  // An error reaches whoever reads the last stream.
  return pipeline(response, unpacker(), () => undefined);
}

function connectionError({ code = '', message }: NodeJS.ErrnoException): ServiceError {
  if (/^(Z_|ERR__ERROR_)/.test(code)) {
    return new ServiceError('unreadable', 'The compressed reply is cut off or damaged.');
  }
  if (code.startsWith('HPE_')) {
    return new ServiceError('connection', `The reply is not valid HTTP. ${message}.`);
  }
  if (/CERT|SIGNATURE/.test(code)) {
    const advice = 'NODE_EXTRA_CA_CERTS can name a file of certificates to trust.';
    return new ServiceError('connection', `The certificate was refused: ${message}. ${advice}`);
  }
  return new ServiceError('connection', CAUSES.get(code) ?? `The connection failed: ${message}`);
}
