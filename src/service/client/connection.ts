import { decodeBytes, MAX_BYTES, type Decoded } from '../../design/files/decode.ts';
import type { Repair, Severity } from '../../protocol/read/repair.ts';
import { SEARCH_NAMESPACE, SOAP_11_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { soapEnvelope } from '../../protocol/wire/soap.ts';
import { positionFinder } from '../../protocol/xml/lines.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import { xmlElement } from '../../protocol/xml/tree.ts';
import { serviceAddress, shownAddress } from './address.ts';
import { credentialHider, HIDDEN, requestHeaders, type HeaderValues } from './credentials.ts';
import { post, type HttpReply, type Limits } from './post.ts';
import { hasEnvelope, refuseFailure, refuseUnauthorized } from './refusals.ts';
import { ServiceError } from './serviceError.ts';
import type { ClientOptions, Reply } from './types.ts';

export const DEFAULT_TIMEOUT = 10_000;
const LONGEST_TIMER = 2 ** 31 - 1;

const OPERATIONS = {
  Query: { namespace: SEARCH_NAMESPACE, parameter: 'queryXml' },
  QueryEx: {
    namespace: 'http://microsoft.com/webservices/OfficeServer/QueryService',
    parameter: 'queryXml',
  },
  Registration: { namespace: SEARCH_NAMESPACE, parameter: 'registrationXml' },
  Status: { namespace: SEARCH_NAMESPACE, parameter: undefined },
};

export interface Call<Result> {
  operation: keyof typeof OPERATIONS;
  /** The packet to send. */
  xml?: string;
  /** By default the address that was given. */
  to?: URL;
  /** Takes the result out of the body, and lists what it had to put right. May throw a ReadError. */
  read: (body: string, repairs: Repair[]) => Result;
  /** Gets the result with no credential hidden, for what must go back to the service. */
  keep?: (result: Result) => void;
}

/** SOAP 1.1 calls to one host. It alone knows the credentials. */
export class Connection {
  readonly address: URL;
  readonly #headers: HeaderValues;
  readonly #limits: Limits;
  readonly #hide: (text: string) => string;
  readonly #hidesInReplies: boolean;

  constructor(url: string | URL, options: ClientOptions) {
    const { headers = {}, timeout = DEFAULT_TIMEOUT, maxBytes = MAX_BYTES } = options;
    if (!(timeout > 0 && maxBytes > 0)) {
      throw new ServiceError('bad-request', 'timeout and maxBytes must be greater than 0.');
    }
    this.address = serviceAddress(url);
    this.#headers = requestHeaders(this.address, headers);
    this.#limits = { timeout: Math.min(Math.ceil(timeout), LONGEST_TIMER), maxBytes };
    this.#hide = credentialHider(this.address, this.#headers);
    this.#hidesInReplies = options.hideCredentials ?? false;
  }

  async call<Result>(call: Call<Result>): Promise<Result & Reply> {
    let text: string | undefined;
    try {
      const start = performance.now();
      const reply = await this.#send(call);
      const milliseconds = performance.now() - start;
      refuseUnauthorized(reply);
      const decoded = decodeBytes(reply.bytes, charsetOf(reply));
      text = decoded.text;
      const { body, repairs } = this.#bodyOf(reply, decoded);
      const result = call.read(body, repairs);
      call.keep?.(body === text ? result : call.read(text, []));
      return { ...result, request: call.xml ?? '', body, repairs, milliseconds };
    } catch (error) {
      throw this.#withoutCredentials(error, text);
    }
  }

  #withoutCredentials(error: unknown, text: string | undefined): unknown {
    const body = text && this.#hide(text);
    if (error instanceof ReadError) {
      const message = this.#hide(`The reply cannot be read. ${error.reason}`);
      return new ServiceError('unreadable', message, { position: error.position, body });
    }
    if (!(error instanceof ServiceError)) return error;
    return new ServiceError(error.code, this.#hide(error.message), { status: error.status, body });
  }

  #send<Result>({ operation, xml = '', to = this.address }: Call<Result>): Promise<HttpReply> {
    const { namespace, parameter } = OPERATIONS[operation];
    const parameters = parameter ? [xmlElement(namespace, parameter, [xml])] : [];
    const envelope = soapEnvelope(xmlElement(namespace, operation, parameters), SOAP_11_NAMESPACE);
    const headers = {
      'content-type': 'text/xml; charset=utf-8',
      'accept-encoding': 'gzip',
      'user-agent': 'research-pane-designer',
      soapaction: `"${namespace}/${operation}"`,
      ...this.#headers,
    };
    return post(to, headers, serializeXml(envelope), this.#limits);
  }

  #bodyOf(reply: HttpReply, { text, faults }: Decoded): Pick<Reply, 'body' | 'repairs'> {
    const type = contentTypeOf(reply);
    // Messages quote only the start of a text, and half a credential would not be recognised.
    const hidden = this.#hide(text);
    refuseFailure(reply, hidden);

    const repairs = faults.map(({ message, offset, breaksXml }): Repair => {
      const position = positionFinder(text)(offset);
      return { rule: 'encoding', severity: breaksXml ? 'error' : 'warning', message, position };
    });
    const list = (rule: Repair['rule'], severity: Severity, message: string): void => {
      repairs.push({ rule, severity, message: this.#hide(message) });
    };
    if (!hasEnvelope(text)) {
      list('soap-wrapper', 'error', 'The reply has no SOAP envelope, so Office cannot read it.');
    }
    if (!type.startsWith('text/xml')) {
      list('http', 'warning', `The Content-Type is "${type}", and SOAP 1.1 requires text/xml.`);
    }
    if (reply.redirectedTo) {
      const target = shownAddress(reply.redirectedTo);
      list('http', 'warning', `Followed a redirect to ${target}. Office may not follow it.`);
    }
    if (!this.#hidesInReplies || hidden === text) return { body: text, repairs };
    list('http', 'note', `The reply repeats a credential, which is shown as ${HIDDEN}.`);
    return { body: hidden, repairs };
  }
}

function contentTypeOf({ headers }: HttpReply): string {
  return headers['content-type']?.toLowerCase() ?? '';
}

function charsetOf(reply: HttpReply): string | undefined {
  return /charset\s*=\s*["']?([\w.-]+)/.exec(contentTypeOf(reply))?.[1];
}
