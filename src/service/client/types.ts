import type { PacketNode } from '../../protocol/packet/node.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import type { Query } from '../../protocol/wire/query.ts';
import type { Position } from '../../protocol/xml/readError.ts';

export interface ClientOptions {
  /** Sent with every call, such as `{ Authorization: 'Bearer …' }`. */
  headers?: Record<string, string>;
  /** Whose form of query `query` sends. By default Office's. */
  target?: Target;
  /** Milliseconds for each call, to the last byte of its reply. By default 10,000. */
  timeout?: number;
  /** The largest reply, once it is unpacked. By default 20 MB. */
  maxBytes?: number;
  /** Puts `***` where a reply repeats a credential. Errors never hold one. */
  hideCredentials?: boolean;
}

/** A search text, or a query. A query id is made up where it has none. */
export type QueryInput = string | (Partial<Query> & Pick<Query, 'search'>);

/** Calls a research service. Each method rejects with a ServiceError if no usable reply comes. */
export interface Client<Packet = PacketNode> {
  /** The address, without its user, password and query string. */
  readonly address: string;
  /**
   * Registers, as Office does when a user adds the service. Later queries carry the id and data of
   * the first service, and go to the advertised QueryPath if that is on the same host.
   */
  register: () => Promise<Registration>;
  /** Gives `ONLINE` or `OFFLINE`. */
  status: () => Promise<string>;
  /** A reply whose Status is an error is still a reply. */
  query: (query: QueryInput) => Promise<QueryReply<Packet>>;
  /** SharePoint's QueryEx, which answers with tables. */
  queryEx: (query: QueryInput) => Promise<QueryExReply>;
}

export interface Reply {
  /** The packet that was sent. */
  request: string;
  /** The HTTP body, as text. Lines and columns count in it. */
  body: string;
  /** What was wrong with the reply's encoding, SOAP or XML, and was put right to read it. */
  repairs: Repair[];
  /** From connecting to the last byte. */
  milliseconds: number;
}

export interface QueryReply<Packet = PacketNode> extends Reply {
  /** The query as it was sent. */
  query: Query;
  packet: Packet;
  /** The Status of the first Response, such as SUCCESS. Empty if it has none. */
  status: string;
  /** What to send as `requeryContext` with a form or a page of this reply. */
  requeryContext: string | undefined;
  /** Where each node of `packet` stands in `body`. */
  sources: ReadonlyMap<PacketNode, Position>;
}

export interface QueryExReply extends Reply {
  /** The rows of each table that has any, such as RelevantResults. Every cell is text. */
  tables: Record<string, Record<string, string>[]>;
}

/** A ProviderUpdate. What it leaves out is empty. */
export interface ProviderDetails {
  status: string;
  message: string;
  providerId: string;
  providerName: string;
  queryPath: string;
  registrationPath: string;
  type: string;
  revision: string;
  services: RegisteredService[];
}

export interface RegisteredService {
  id: string;
  name: string;
  description: string;
  category: string;
  data: string | undefined;
}

export interface Registration extends Reply, ProviderDetails {
  /** Whether queries now go to `queryPath`. They never go to another host. */
  followsQueryPath: boolean;
}
