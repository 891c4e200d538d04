import type { Target } from '../../protocol/vocabulary/definition.ts';
import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
import type { Query } from '../../protocol/wire/query.ts';
import {
  OFFICE_ORIGINATOR,
  queryPacket,
  sharePointQueryPacket,
} from '../../protocol/wire/queryPacket.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import { xmlElement } from '../../protocol/xml/tree.ts';
import { isSameHost, shownAddress, withQueryString } from './address.ts';
import { Connection } from './connection.ts';
import {
  readQueryExResult,
  readQueryResult,
  readRegistrationResult,
  readStatusResult,
} from './readResults.ts';
import { ServiceError } from './serviceError.ts';
import type { Client, ClientOptions, QueryInput, RegisteredService } from './types.ts';

export { ServiceError, type ServiceErrorCode } from './serviceError.ts';
export type {
  Client,
  ClientOptions,
  QueryExReply,
  QueryInput,
  QueryReply,
  RegisteredService,
  Registration,
  Reply,
} from './types.ts';

const REQUEST_NAMESPACE = 'urn:Microsoft.Search.Registration.Request';

/** A client for any research service. It contacts no host but that of `url`. */
export function createClient(url: string | URL, options: ClientOptions = {}): Client {
  const connection = new Connection(url, options);
  const { address } = connection;
  let queryPath: URL | undefined;
  let service: RegisteredService | undefined;

  const completed = (input: QueryInput): Query => {
    const given = typeof input === 'string' ? { search: input } : input;
    return {
      ...given,
      form: given.form ?? {},
      domain: given.domain ?? (service?.id || undefined),
      queryId: given.queryId ?? newGuid(),
      serviceData: given.serviceData ?? service?.data,
    };
  };

  return {
    address: shownAddress(address),

    async register() {
      const xml = registrationRequest();
      const reply = await connection.call({
        operation: 'Registration',
        xml,
        read: readRegistrationResult,
        keep: ({ queryPath: advertised, services }) => {
          const path = URL.canParse(advertised) ? new URL(advertised) : undefined;
          const isOwn = path && isSameHost(path, address);
          queryPath = isOwn ? withQueryString(path, address) : undefined;
          [service] = services;
        },
      });
      return { ...reply, followsQueryPath: !!queryPath };
    },

    async status() {
      const read = readStatusResult;
      return (await connection.call({ operation: 'Status', to: queryPath, read })).status;
    },

    async query(input) {
      const query = completed(input);
      const xml = queryXml(query, options.target ?? 'office');
      const read = readQueryResult;
      return {
        ...(await connection.call({ operation: 'Query', xml, to: queryPath, read })),
        query,
      };
    },

    async queryEx(input) {
      const xml = queryXml(completed(input), 'sharepoint');
      return connection.call({ operation: 'QueryEx', xml, to: queryPath, read: readQueryExResult });
    },
  };
}

function registrationRequest(): string {
  const originator = xmlElement(REQUEST_NAMESPACE, 'OriginatorId', [OFFICE_ORIGINATOR]);
  const request = xmlElement(REQUEST_NAMESPACE, 'RegistrationRequest', [originator], {
    revision: '1',
  });
  return serializeXml(request, { headless: true });
}

function queryXml(query: Query, target: Target): string {
  const ids = Object.keys(query.form);
  if (target === 'sharepoint' && (query.action !== undefined || ids.length > 0)) {
    throw new ServiceError('bad-request', "SharePoint's queries have no forms.");
  }
  try {
    const packet = target === 'office' ? queryPacket(query) : sharePointQueryPacket(query);
    return serializeXml(packet, { headless: true });
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    throw new ServiceError('bad-request', `requeryContext is not XML. ${error.message}`);
  }
}
