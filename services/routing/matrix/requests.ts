// How one tile of a matrix is sent: at once, or as a job that is submitted, polled and collected.
import {
  awakeTime,
  backOff,
  type Fault,
  mayPassSoon,
  retry,
  type Connection,
  encode,
  expectInReply,
  type Outgoing,
  type ReadAnswer,
  send,
  sleep,
  TimeoutError,
  type Values,
} from '../../../src/kit.js';
import { toLatitudeLongitude } from '../options/locations.js';
import { MATRIX } from '../products.js';
import { billOf } from './billing.js';
import { cellReader } from './reply.js';
import { isJob } from './tiles.js';
import type { End, MatrixCell, Tile } from './types.js';

const LONGEST_JOB = 30 * 60_000;
const POLL_PAUSE = { first: 200, growth: 1.5, longest: 5000 };
const LONGEST_RETRY_WAIT = 2000;

export function tileRequest(tile: Tile, options: Values): Outgoing {
  const toPoints = (ends: End[]) => ends.map((end) => ({ point: toLatitudeLongitude(end) }));
  const body = {
    origins: toPoints(tile.origins),
    destinations: toPoints(tile.destinations),
    ...(Object.keys(options).length > 0 && { options }),
  };
  const path = MATRIX.prefix + (isJob(tile, options) ? '/async' : '');
  return { product: MATRIX.name, path, body, billed: Math.floor(billOf([tile])) };
}

export const sendAtOnce = (connection: Connection, tile: Tile, options: Values): Promise<MatrixCell[]> =>
  send(connection, tileRequest(tile, options), cellReader(tile));

/** Gives the job's path. */
export function submitJob(connection: Connection, tile: Tile, options: Values): Promise<string> {
  const request = tileRequest(tile, options);
  return send(
    connection,
    request,
    ({ jobId }: { jobId: string }) => `${request.path}/${encode(jobId.trim())}`,
  );
}

/** The job is paid for and asking is free, so this goes on after a stop, and through an outage for `patience`. */
export async function collectJob(
  connection: Connection,
  tile: Tile,
  jobPath: string,
  onPause: (isPaused: boolean) => void,
): Promise<MatrixCell[]> {
  const { signal, patience, retries } = connection;

  async function get<Json, Result>(path: string, read: (json: Json, readInner: ReadAnswer) => Result) {
    let givesUpAt: number | undefined;
    function untilPatienceEnds(fault: Fault, retried: number) {
      givesUpAt ??= awakeTime() + patience;
      const isOutage = retried >= retries;
      if (!mayPassSoon(fault, connection) || (isOutage && awakeTime() >= givesUpAt)) return undefined;
      if (isOutage) onPause(true);
      return backOff(retried, LONGEST_RETRY_WAIT);
    }

    const ask = () =>
      send({ ...connection, stopSignal: undefined }, { product: MATRIX.name, path, billed: 0 }, read);
    const result = await retry(ask, untilPatienceEnds, signal);
    if (givesUpAt) onPause(false);
    return result;
  }

  const deadline = awakeTime() + LONGEST_JOB;
  for (let pause = POLL_PAUSE.first; awakeTime() < deadline; pause *= POLL_PAUSE.growth) {
    await sleep(Math.min(pause, POLL_PAUSE.longest), signal);
    if (await get(jobPath, isComplete)) return get(`${jobPath}/result`, cellReader(tile));
  }
  throw new TimeoutError('The matrix job was not complete after 30 minutes');
}

function isComplete({ state }: { state?: string }): boolean {
  expectInReply(state && state !== 'Failed');
  return state === 'Completed';
}
