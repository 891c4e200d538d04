// The package's public API. docs/library.md is its manual.
export type { Query } from '../protocol/wire/query.ts';
export type { ServiceSettings } from '../protocol/wire/registration.ts';
export { ReadError } from '../protocol/xml/readError.ts';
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
