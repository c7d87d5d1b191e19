import { type Call, dig, listIn, routingPosition } from '../call.js';
import { errorBodies, refuseUnless, Refusal } from '../refusal.js';
import { readDeparture, timesOf } from './clock.js';
import { OFF_THE_MAP } from './points.js';
import { ANY, readTravel } from './travel.js';

// The limits without an Enterprise plan.
const SYNC = { cells: 200, side: 200 };
const JOB = { cells: 2500, side: 1000 };
const JOBS_KEPT = 1000;

/** Checks a matrix, and gives the function that works it out. */
function prepare(call: Call, limits: typeof SYNC): () => object {
  const { body, world } = call;
  const [origins, destinations] = ['origins', 'destinations'].map((side) => {
    const points = listIn(body, side);
    refuseUnless(
      points.length && points.length <= limits.side,
      `'${side}' must have from 1 to ${limits.side} points`,
    );
    return points.map((entry) => routingPosition(dig(entry, 'point')));
  });
  refuseUnless(
    origins!.length * destinations!.length <= limits.cells,
    `The matrix must have at most ${limits.cells} cells`,
  );

  const params = new URLSearchParams();
  for (const [name, value] of Object.entries(Object(body.options))) {
    for (const item of [value].flat()) params.append(name, String(item));
  }
  refuseUnless(
    /^(car|truck|pedestrian)$/.test(params.get('travelMode') ?? 'car'),
    "'travelMode' must be car, truck or pedestrian",
  );
  refuseUnless(
    limits === JOB || params.get('routeType') !== 'shortest',
    "'routeType' shortest needs an asynchronous job",
  );
  const options = { ...call, params, body: {} };
  const travel = readTravel(options, { arriveAt: ANY });
  const leaveFor = readDeparture(options);

  return () => {
    const data = world.roads.trips(origins!, destinations!, travel).flatMap((row, originIndex) =>
      row.map((trip, destinationIndex) => {
        // Matched points all reach each other, so nothing else can fail.
        if (!trip) return { originIndex, destinationIndex, detailedError: UNMATCHED };
        const seconds = Math.round(trip.seconds);
        const routeSummary = {
          lengthInMeters: Math.round(trip.metres),
          travelTimeInSeconds: seconds,
          trafficDelayInSeconds: 0,
          ...(leaveFor && timesOf(call, leaveFor(seconds), seconds)),
        };
        return { originIndex, destinationIndex, routeSummary };
      }),
    );
    const failures = data.filter((cell) => cell.detailedError).length;
    if (failures) world.onMiss?.();
    const failureDetails = failures ? [{ code: UNMATCHED.innerError.code, count: failures }] : undefined;
    return {
      data,
      statistics: { totalCount: data.length, successes: data.length - failures, failures, failureDetails },
    };
  };
}

const UNMATCHED = {
  code: 'CELL_PROCESSING_ERROR',
  message: 'Cell could not be processed',
  innerError: { code: 'MAP_MATCHING_FAILURE', message: `A point ${OFF_THE_MAP}` },
};

export const syncMatrix = (call: Call): object => prepare(call, SYNC)();

const jobs = new Map<string, (() => object) | Refusal>();
let submitted = 0;

export function submitMatrix(call: Call): object {
  const jobId = `job-${++submitted}`;
  jobs.delete(`job-${submitted - JOBS_KEPT}`);
  try {
    jobs.set(jobId, prepare(call, JOB));
  } catch (error) {
    // As in the API, a bad body is accepted, and fails as a job.
    if (!(error instanceof Refusal) || error.status !== 400) throw error;
    jobs.set(jobId, error);
  }
  return { jobId, state: 'Submitted' };
}

const noSuchMatrix = () => new Refusal(404, 'No such matrix', 'MATRIX_NOT_FOUND');

export function matrixStatus({ subject: jobId }: Call): object {
  const job = jobs.get(jobId);
  if (!job) throw noSuchMatrix();
  return job instanceof Refusal
    ? { jobId, state: 'Failed', ...errorBodies.matrix(job) }
    : { jobId, state: 'Completed' };
}

export function matrixResult({ subject: jobId }: Call): object {
  const job = jobs.get(jobId);
  if (typeof job !== 'function') throw noSuchMatrix();
  return job();
}
