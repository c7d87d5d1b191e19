// All that a service is written with. Services import nothing else of the core.

// Describing an endpoint
export { defineBulkService, withBatches } from './client/define-bulk.js';
export { defineService, defineSingleService } from './client/define-service.js';
export type { Batched } from './client/service-types.js';
export type { Product } from './client/definition.js';
export { formatList } from './client/plan.js';
export { arrayOf, expectInReply, holding, type ReadAnswer } from './transport/reply.js';

// Options, and the rules between them
export {
  choice,
  choices,
  countries,
  decimal,
  type Flag,
  flag,
  integer,
  language,
  metres,
  point,
  text,
  texts,
} from './options/kinds.js';
export {
  type Draft,
  inBody,
  isSet,
  local,
  type Option,
  option,
  required,
  sent,
  subject,
  type Switch,
} from './options/option.js';
export { demand, excludes, expectResult, needs, requiredUnless, type Rule } from './options/rules.js';
export type { Values } from './chain/types.js';

// Readers of what people pass
export { type Box, type BoxInput, readBox, splitBox } from './values/box.js';
export { fold, readChoice, readCountry } from './values/choice.js';
export { inChunks } from './values/chunks.js';
export { expect, pick, tryReading } from './values/expect.js';
export { SEARCH_LANGUAGES } from './values/language.js';
export {
  type LineInput,
  POINT_SEPARATOR,
  type PointsInput,
  readLine,
  readPoints,
  readPosition,
} from './values/line.js';
export { type List, readList, readOneOrMany } from './values/list.js';
export { geometryOf } from './values/map-objects.js';
export { type Numeric, readInteger, readMetres, readNumber, toNumber } from './values/number.js';
export { formatPoint, type LatLon, type PointInput, readPoint } from './values/point.js';
export { readText } from './values/text.js';
export { readTime, type TimeInput } from './values/time.js';
export { uniqueBy } from './values/unique.js';
export { readHeading, readKilograms, readSpeed } from './values/vehicle.js';

// Bulk work: a service describes a task, and cuts it into chunks
export { errorIn, isAnswered } from './bulk/answers.js';
export { STORE_CALLS_AT_ONCE } from './bulk/journal.js';
export { runTask, type Task } from './bulk/task.js';
export { bulkOptions, type BulkValues } from './bulk/options.js';
export type { Results } from './bulk/results.js';
export { type Chunk, FULL_SIZE, type Item } from './bulk/work.js';
export type { Job } from './client/definition.js';
export { type ApiError, type Failure, TimeoutError } from './errors.js';
export { awakeTime, backOff, sleep } from './transport/clock.js';
export type { Fault } from './transport/fault.js';
export { mayPassSoon, retry } from './transport/retry.js';
export { type Connection, send } from './transport/send.js';
export type { Outgoing } from './transport/types.js';
export { encode } from './transport/url.js';
