import { type Call, dig, listIn, routingPosition } from '../call.js';
import { errorBodies, insist, Refusal } from '../refusal.js';
import { readDeparture, timesOf } from './clock.js';
import { snap } from './network.js';
import { flood, reachesOf } from './paths.js';
import { ANY, readProfile } from './profile.js';

// The limits without an Enterprise plan.
const SYNC = { cells: 200, side: 200 };
const JOB = { cells: 2500, side: 1000 };
const JOBS_KEPT = 1000;

/** Checks a matrix, and gives the function that works it out. */
function prepare({ body }: Call, limits: typeof SYNC): () => object {
  const [origins, destinations] = ['origins', 'destinations'].map((side) => {
    const points = listIn(body, side);
    insist(
      points.length && points.length <= limits.side,
      `'${side}' must have from 1 to ${limits.side} points`,
    );
    return points.map((entry) => routingPosition(dig(entry, 'point')));
  });
  insist(
    origins!.length * destinations!.length <= limits.cells,
    `The matrix must have at most ${limits.cells} cells`,
  );

  const params = new URLSearchParams();
  for (const [name, value] of Object.entries(Object(body.options))) {
    for (const item of [value].flat()) params.append(name, String(item));
  }
  insist(
    /^(car|truck|pedestrian)$/.test(params.get('travelMode') ?? 'car'),
    "'travelMode' must be car, truck or pedestrian",
  );
  insist(
    limits === JOB || params.get('routeType') !== 'shortest',
    "'routeType' shortest needs an asynchronous job",
  );
  const options = { subject: '', params, body: {} };
  const profile = readProfile(options, { arriveAt: ANY });
  const leaveFor = readDeparture(options);

  return () => {
    const ends = destinations!.map((position) => snap(position, profile.mode));
    const data = origins!.flatMap((position, originIndex) => {
      const start = snap(position, profile.mode);
      const reached = start && reachesOf(new Set(ends), flood([start], profile));
      return ends.map((end, destinationIndex) => {
        const reach = reached?.get(end);
        // Matched nodes all reach each other, so nothing else can fail.
        if (!reach) return { originIndex, destinationIndex, detailedError: UNMATCHED };
        const seconds = Math.round(reach.seconds);
        const routeSummary = {
          lengthInMeters: Math.round(reach.metres),
          travelTimeInSeconds: seconds,
          trafficDelayInSeconds: 0,
          ...(leaveFor && timesOf(leaveFor(seconds), seconds)),
        };
        return { originIndex, destinationIndex, routeSummary };
      });
    });
    const failures = data.filter((cell) => cell.detailedError).length;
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
  innerError: { code: 'MAP_MATCHING_FAILURE', message: 'A point is far from any road of central Montevideo' },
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
