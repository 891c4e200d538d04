import { createClient as createOwnClient } from '../service/client/createClient.ts';
import type * as own from '../service/client/types.ts';
import type { ReadPacket } from './packets.ts';

/** Its packet can go to `writePacket` and `checkPacket`. */
export type QueryReply = own.QueryReply<ReadPacket>;

export type Client = own.Client<ReadPacket>;

/**
 * A client for any research service, or for SharePoint's search.asmx. It contacts no host but that
 * of `url`. A user and password in `url` are sent as Basic authentication; Windows authentication
 * is not supported.
 *
 * @example
 * const client = createClient('http://127.0.0.1:8080/');
 * await client.register();
 * const { status, packet } = await client.query('saw');
 */
export function createClient(url: string | URL, options?: own.ClientOptions): Client {
  return createOwnClient(url, options) as Client;
}
