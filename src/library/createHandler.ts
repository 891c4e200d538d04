import { settingsFault } from '../design/edits/service.ts';
import { openDesign } from '../design/files/open.ts';
import type { Query } from '../protocol/wire/query.ts';
import type { ServiceSettings } from '../protocol/wire/registration.ts';
import type { Service } from '../service/answer/service.ts';
import type { DataFunctions } from '../service/data/rowQuery.ts';
import { designService, guidFrom } from '../service/designService.ts';
import { serviceHandler, type Handler, type HandlerOptions } from '../service/http/handler.ts';
import { replyOf, type Answer } from './answers.ts';

export interface DesignHandlerOptions extends HandlerOptions {
  /** The content of a design file: its text, its bytes, or the parsed JSON. */
  design: string | Uint8Array | object;
  /** A function for each table that has real rows. The others answer from their samples. */
  tables?: DataFunctions;
}

export interface QueryHandlerOptions extends HandlerOptions {
  query: (query: Query) => Answer | Promise<Answer>;
  /** What Office registers. Ids that are left out are derived from the names. */
  settings?: Partial<ServiceSettings>;
  target?: 'office' | 'sharepoint';
}

/** A research service, to mount in node:http or Express at any path. */
export function createHandler(options: DesignHandlerOptions | QueryHandlerOptions): Handler {
  const service = 'design' in options ? fromDesign(options) : fromFunction(options);
  const fault = settingsFault(service.settings);
  if (fault) throw new TypeError(`The service settings are wrong. ${fault}`);
  return serviceHandler(service, options);
}

function fromDesign({ design: file, tables }: DesignHandlerOptions): Service {
  const isContent = typeof file === 'string' || file instanceof Uint8Array;
  const { design } = openDesign(isContent ? file : JSON.stringify(file), 'Research service');
  const names = design.tables?.map(({ name }) => name) ?? [];
  const unknown = Object.keys(tables ?? {}).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const known = names.map((name) => `"${name}"`).join(', ') || 'none';
    throw new TypeError(`The design has no table "${unknown}". It has ${known}.`);
  }
  return designService(design, tables);
}

function fromFunction(options: QueryHandlerOptions): Service {
  const { query: answer, settings: given = {}, target = 'office' } = options;
  if (typeof answer !== 'function') {
    throw new TypeError('createHandler needs either a `design` or a `query` function.');
  }
  const { serviceName = 'Research service', providerName = serviceName } = given;
  const settings: ServiceSettings = {
    providerId: guidFrom(`provider ${providerName}`),
    providerName,
    message: '',
    aboutUrl: '',
    serviceId: guidFrom(`service ${serviceName}`),
    serviceName,
    description: '',
    copyright: '',
    category: 'INTRANET_GENERAL',
    ...given,
  };
  return { settings, target, answer: async (query) => replyOf(await answer(query), query, target) };
}
