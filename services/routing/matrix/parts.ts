// How one tile of a matrix is sent: at once, or as a job that is submitted, polled and collected.
import {
  awakeTime,
  backOff,
  type Connection,
  encode,
  expectInReply,
  type Outgoing,
  type Part,
  send,
  sleep,
  TimeoutError,
  type Values,
} from '../../../src/kit.js';
import { toLatitudeLongitude } from '../options/locations.js';
import { MATRIX } from '../products.js';
import { cellReader } from './reply.js';
import { isJob, lighter } from './tiles.js';
import type { End, MatrixCell, MatrixReply, Tile } from './types.js';

const LONGEST_JOB = 30 * 60_000;
const POLL_PAUSE = { first: 200, growth: 1.5, longest: 5000 };

/** What becomes of a tile's cells. */
export interface TileFate {
  fill(cellAt: (place: number) => MatrixCell): Promise<void>;
  lose(this: void, error: unknown): Promise<void>;
  shrink: NonNullable<Part['shrink']>;
}

export function tileRequest(tile: Tile, options: Values): Outgoing {
  const toPoints = (ends: End[]) => ends.map((end) => ({ point: toLatitudeLongitude(end) }));
  const body = {
    origins: toPoints(tile.origins),
    destinations: toPoints(tile.destinations),
    ...(Object.keys(options).length > 0 && { options }),
  };
  // A job whose acceptance was lost is billed again, so only the engine, which counts its tries, repeats it.
  if (isJob(tile, options))
    return { product: MATRIX.name, path: `${MATRIX.prefix}/async`, body, isFinal: () => true };
  const isFinal = (status: number) => status === 408 && lighter(tile, options).length > 0;
  return { product: MATRIX.name, path: MATRIX.prefix, body, isFinal };
}

export function tilePart(tile: Tile, options: Values, fate: TileFate): Part {
  const request = tileRequest(tile, options);
  const { lose, shrink } = fate;

  async function collect(connection: Connection, from: Outgoing): Promise<void> {
    await fate.fill(
      await send(connection, from, (reply: MatrixReply, readInner) => cellReader(reply, tile, readInner)),
    );
  }

  const poll = (path: string, pause: number, deadline: number): Part => ({
    isPaidFor: true,
    lose,
    async send(connection) {
      await sleep(pause, connection.signal);
      if (await send(connection, { product: MATRIX.name, path }, isComplete)) {
        const result = { product: MATRIX.name, path: `${path}/result` };
        return { isPaidFor: true, lose, send: (current) => collect(current, result) };
      }
      if (awakeTime() < deadline)
        return poll(path, Math.min(pause * POLL_PAUSE.growth, POLL_PAUSE.longest), deadline);
      return lose(new TimeoutError('The matrix job was not complete after 30 minutes'));
    },
  });

  async function start(connection: Connection): Promise<Part | void> {
    if (tile.tries) await sleep(backOff(tile.tries - 1), connection.stopSignal ?? connection.signal);
    if (!isJob(tile, options)) return collect(connection, request);
    const jobId = await send(connection, request, (reply: { jobId: string }) => encode(reply.jobId.trim()));
    return poll(`${request.path}/${jobId}`, POLL_PAUSE.first, awakeTime() + LONGEST_JOB);
  }

  return { send: start, lose, ...(!isJob(tile, options) && { shrink }) };
}

function isComplete({ state }: { state?: string }): boolean {
  expectInReply(state && state !== 'Failed');
  return state === 'Completed';
}
