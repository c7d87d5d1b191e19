import { expect, test } from 'vitest';
import { decide } from './decide.ts';

const request = {
  isInReply: false,
  canSplit: true,
  isBatch: true,
  failures: 0,
  retriesLeft: 2,
  patience: 60_000,
};
const row = { ...request, isInReply: true, canSplit: false, isServerUp: true };

test.each([
  ['a used-up quota', { kind: 'quota' }, row, 'stop'],
  ['a wait beyond patience', { kind: 'transient', retryAfter: 120_000 }, request, 'stop'],
  ['a refused key', { kind: 'account', status: 403 }, { ...request, canSplit: false }, 'stop'],
  ['a refused batch', { kind: 'account', status: 403 }, request, 'shrink'],
  ['a first 503', { kind: 'transient', status: 503 }, request, 'retry'],
  ['a third 503', { kind: 'transient' }, { ...request, failures: 2, haveOthersPassed: true }, 'split'],
  ["a gateway's slow 504", { kind: 'transient', status: 504, ms: 10_000 }, request, 'shrink'],
  ['a job that is paid for', { kind: 'transient' }, { ...request, isPaidFor: true }, 'fail'],
  ['a bad address', { kind: 'item', status: 400 }, row, 'fail'],
  ["a row's 503", { kind: 'transient' }, row, 'retry'],
  ["a row's last 503", { kind: 'transient' }, { ...row, retriesLeft: 0 }, 'fail'],
  ["a row's 503 in an outage", { kind: 'transient' }, { ...row, retriesLeft: 0, isServerUp: false }, 'retry'],
])('%s', (_, fault, circumstances, decision) => {
  expect(decide(fault, circumstances)).toBe(decision);
});
