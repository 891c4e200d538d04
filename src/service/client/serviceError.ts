import type { Position } from '../../protocol/xml/readError.ts';

export type ServiceErrorCode =
  /** The address, a header or the query cannot be sent. */
  | 'bad-request'
  /** No connection was made, or it broke. */
  | 'connection'
  | 'timeout'
  | 'too-large'
  /** HTTP 401 or 403. */
  | 'unauthorized'
  /** A redirect that was not followed. */
  | 'redirect'
  /** Any other HTTP error, or an HTML page. */
  | 'http'
  /** A SOAP fault. */
  | 'fault'
  /** The reply is not what the operation returns. */
  | 'unreadable';

/** A call that brought no usable reply. The message names the cause, and holds no credentials. */
export class ServiceError extends Error {
  readonly code: ServiceErrorCode;
  /** The HTTP status, where that is the cause. */
  readonly status: number | undefined;
  /** The place in the reply's body. */
  readonly position: Position | undefined;
  /** The HTTP body, if one came whole. */
  readonly body: string | undefined;

  constructor(
    code: ServiceErrorCode,
    message: string,
    { status, position, body }: { status?: number; position?: Position; body?: string } = {},
  ) {
    // It may quote the service, whose text must not steer a terminal.
    super(message.replace(/\p{Cc}/gu, ' '));
    this.name = 'ServiceError';
    this.code = code;
    this.status = status;
    this.position = position;
    this.body = body;
  }
}
