// The replies that hold no result at all.
import { STATUS_CODES } from 'node:http';
import { excerpt } from '../../protocol/open/listing.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { descend, textsIn, type XmlElement } from '../../protocol/xml/tree.ts';
import { shownAddress } from './address.ts';
import type { HttpReply } from './post.ts';
import { ServiceError } from './serviceError.ts';

const MAX_QUOTED = 500;
const ENVELOPE = /<([\w.-]+:)?Envelope[\s>]/;
const FAULT = /<([\w.-]+:)?Fault[\s>]/;
const HTML = /<(!doctype html|html|head|body|title|h1)[\s>]/i;

export function hasEnvelope(text: string): boolean {
  return ENVELOPE.test(text);
}

export function refuseUnauthorized({ status, headers }: HttpReply): void {
  if (status === 403) {
    const message = 'The service refuses access (HTTP 403 Forbidden).';
    throw new ServiceError('unauthorized', message, { status });
  }
  if (status !== 401) return;
  const challenge = headers['www-authenticate'] ?? '';
  const schemes = ['Basic', 'Bearer', 'Digest', 'Negotiate', 'NTLM'].filter((scheme) => {
    return new RegExp(`(^|,)\\s*${scheme}\\b`, 'i').test(challenge);
  });
  const message = [
    'The service wants credentials, or refuses those given (HTTP 401 Unauthorized).',
    ...(schemes.length > 0 ? [`It asks for ${schemes.join(' or ')}.`] : []),
    'Send an Authorization header, or put user:password in the address.',
    'Windows authentication (NTLM and Negotiate) is not supported.',
  ].join(' ');
  throw new ServiceError('unauthorized', message, { status });
}

/** Throws for a SOAP fault, an HTML page, an HTTP error and an empty body. */
export function refuseFailure({ status, redirectedTo }: HttpReply, text: string): void {
  const http = `HTTP ${status} ${STATUS_CODES[status] ?? ''}`.trim();
  const who = redirectedTo
    ? `The service redirects to ${shownAddress(redirectedTo)}, which`
    : 'The service';
  const refuse = (code: 'fault' | 'http', what: string): never => {
    throw new ServiceError(code, `${who} answered ${http} with ${what}`, { status });
  };

  const fault = faultIn(text);
  if (fault) {
    const reason = descend(fault, 'faultstring') ?? descend(fault, 'Reason');
    refuse('fault', `a SOAP fault: ${wordsOf(reason) || 'It gives no reason.'}`);
  }
  if (!/Envelope[\s>]|<ResponsePacket/.test(text) && HTML.test(text)) {
    const title = /<(?:title|h1)[^<>]{0,200}>([^<]{1,200})/i.exec(text)?.[1]?.trim();
    refuse('http', `an HTML page${title ? ` titled "${title}"` : ''}, not a SOAP reply.`);
  }
  if (text.trim() === '') refuse('http', 'an empty body.');
  if (status >= 300) refuse('http', `the text ${excerpt(text)}.`);
}

function faultIn(text: string): XmlElement | undefined {
  if (!FAULT.test(text)) return undefined;
  try {
    return descend(parseXml(text.trimStart()), 'Body', 'Fault');
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}

function wordsOf(element: XmlElement | undefined): string {
  const words = textsIn(element).join(' ').replace(/\s+/g, ' ').trim();
  return words.length > MAX_QUOTED ? `${words.slice(0, MAX_QUOTED)}…` : words;
}
