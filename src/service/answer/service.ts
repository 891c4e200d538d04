import type { Query } from '../../protocol/wire/query.ts';
import type { ServiceSettings } from '../../protocol/wire/registration.ts';

/** What the handler needs of a service, whether a design, writers or a function answers. */
export interface Service {
  settings: ServiceSettings;
  target: 'office' | 'sharepoint';
  /** A whole ResponsePacket, or undefined when nothing answers the query. */
  answer: (query: Query) => Promise<string | undefined>;
  /** The bytes of a file in `images/`, if the service has it. */
  image?: (name: string) => Promise<Uint8Array | undefined>;
}

/** A query that the service cannot honour. The caller gets the status and the message. */
export class UnsupportedQuery extends Error {
  readonly status: string;

  constructor(status: string, message: string) {
    super(message);
    this.status = status;
  }
}
