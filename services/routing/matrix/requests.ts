// How one tile of a matrix is sent: at once, or as a job that is submitted, polled and collected.
import {
  type ApiError,
  awakeTime,
  backOff,
  blameOf,
  type Connection,
  encode,
  expectInReply,
  type Outgoing,
  type ReadAnswer,
  send,
  sleep,
  TimeoutError,
  tookTooLong,
  type Values,
} from '../../../src/kit.js';
import { toLatitudeLongitude } from '../options/locations.js';
import { MATRIX } from '../products.js';
import { cellReader } from './reply.js';
import { halves, isJob, lighter } from './tiles.js';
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
  if (isJob(tile, options)) return { product: MATRIX.name, path: `${MATRIX.prefix}/async`, body };
  const isTooLarge = (error: ApiError) =>
    tookTooLong(error) && (error.status ? lighter(tile, options) : halves(tile)).length > 0;
  return { product: MATRIX.name, path: MATRIX.prefix, body, isTooLarge };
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
    for (let failures = 0; ; failures++) {
      try {
        const result = await send(
          { ...connection, stopSignal: undefined },
          { product: MATRIX.name, path },
          read,
        );
        if (failures) onPause(false);
        return result;
      } catch (error) {
        givesUpAt ??= awakeTime() + patience;
        const isRetry = failures < retries;
        if (blameOf(error) !== 'moment' || (!isRetry && awakeTime() >= givesUpAt)) throw error;
        if (!isRetry) onPause(true);
        await sleep(backOff(failures, LONGEST_RETRY_WAIT), signal);
      }
    }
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
