// The package's public API. docs/library.md is its manual.
export type { Query } from '../protocol/wire/query.ts';
export type { ServiceSettings } from '../protocol/wire/registration.ts';
export { ReadError } from '../protocol/xml/readError.ts';
export { ServiceError, type ServiceErrorCode } from '../service/client/serviceError.ts';
export type {
  ClientOptions,
  QueryExReply,
  QueryInput,
  RegisteredService,
  Registration,
  Reply,
} from '../service/client/types.ts';
export type {
  ActiveFilter,
  Cell,
  ChosenRows,
  DataFunction,
  DataRequest,
  RowQuery,
} from '../service/data/rowQuery.ts';
export type { Handler, HandlerOptions } from '../service/http/handler.ts';
export type { Answer } from './answers.ts';
export { createClient, type Client, type QueryReply } from './client.ts';
export {
  createHandler,
  type DesignHandlerOptions,
  type QueryHandlerOptions,
} from './createHandler.ts';
export {
  checkPacket,
  readPacket,
  writePacket,
  type Element,
  type Packet,
  type Problem,
  type ReadPacket,
  type Result,
  type WriteOptions,
} from './packets.ts';
