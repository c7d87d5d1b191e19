import { throwUncaught } from '../chain/handlers.js';
import type { Failure } from '../errors.js';
import type { Outcome } from '../transport/attempt.js';
import { now } from '../transport/clock.js';
import type { Connection } from '../transport/send.js';

/** What `onRequest` hears of an attempt that has ended. */
export interface RequestReport {
  /** Such as `geocode`. */
  service: string;
  /** The HTTP status, unless no answer came. */
  status: number | undefined;
  ms: number;
  /** An estimate of how much of the quota it used. */
  billed: number;
  error?: Failure;
}

export const reporter =
  (service: string, onRequest: (report: RequestReport) => void): Connection['watch'] =>
  (attempt, { billed = 1 }) => {
    const startedAt = now();
    const report = ({ reply, fault }: Outcome) =>
      onRequest({
        service,
        status: reply?.status,
        ms: now() - startedAt,
        billed: fault ? 0 : billed,
        ...(fault && { error: fault }),
      });
    attempt.then(report, (fault) => report({ fault })).catch(throwUncaught);
  };
