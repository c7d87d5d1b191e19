import { demand } from '../../../src/kit.js';

export interface StopOptions {
  /** The seconds spent at each stop between the first and the last, or a function of the stop's index that gives them. */
  serviceTime?: number | ((index: number) => number) | undefined;
}

/** A charging stop has no index, and no service. */
export function secondsAt(index: number | undefined, options: StopOptions | null | undefined): number {
  const { serviceTime = 0, ...others } = options ?? {};
  const [unknown] = Object.keys(others);
  demand(typeof (options ?? {}) === 'object' && !unknown, 'options', 'must be such as { serviceTime: 240 }');
  if (index === undefined) return 0;
  const seconds = typeof serviceTime === 'function' ? serviceTime(index) : serviceTime;
  demand(
    Number.isFinite(seconds) && seconds >= 0,
    'serviceTime',
    `must give seconds from 0, and does not for stop ${index}`,
  );
  return seconds;
}

/** A time so many seconds later, with the same offset from UTC. */
export function later(time: string | undefined, seconds: number): string | undefined {
  if (!time || !seconds) return time;
  const [, local, offset] = /^(.{19})(?:\.\d+)?(.*)$/.exec(time)!;
  return new Date(Date.parse(`${local}Z`) + Math.round(seconds) * 1000).toISOString().slice(0, 19) + offset;
}
