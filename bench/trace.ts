import type { Browser, Page } from '@playwright/test';

/** Times are in microseconds. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
}

const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'blink.user_timing'];

const endOf = ({ ts, dur = 0 }: TraceEvent) => ts + dur;
const msOf = ({ dur = 0 }: TraceEvent) => dur / 1000;

/** The ms of the longest task that the page's thread runs for `script`, from its mark named `start` onwards. */
export async function longestTask(browser: Browser, page: Page, script: string) {
  await browser.startTracing(page, { categories: CATEGORIES });
  await page.evaluate(script);
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const start = events.find(({ name }) => name === 'start')!;
  const own = events.filter(
    (event) => event.pid === start.pid && event.tid === start.tid && endOf(event) > start.ts,
  );
  const tasks = own.filter(({ name }) => name === 'RunTask');
  const collections = own.filter(({ name }) => name === 'MinorGC' || name === 'MajorGC');
  const collectingIn = (task: TraceEvent) =>
    collections
      .filter(({ ts }) => ts >= task.ts && ts < endOf(task))
      .reduce((sum, event) => sum + msOf(event), 0);
  const longestBy = (measure: (task: TraceEvent) => number) =>
    tasks.reduce((most, task) => Math.max(most, measure(task)), 0);
  return { whole: longestBy(msOf), withoutCollecting: longestBy((task) => msOf(task) - collectingIn(task)) };
}
