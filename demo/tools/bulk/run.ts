// Geocoding one table, and what can be done with the answer.
import { AbortError } from 'waychain';
import { literal, showCode } from '../../inspector/code-sample.js';
import { button, count, h } from '../../ui/dom.js';
import { inSlices } from '../../ui/slices.js';
import type { Status } from '../../ui/status.js';
import { type Context, createRuns } from '../tool.js';
import { downloadCsv, downloadGeoJson } from './downloads.js';
import { type Job, mayPass, type Result } from './outcome.js';
import { resultsView } from './results.js';

const LINES_IN_CODE = 10;
const REDRAW_MS = 200;

function codeFor(queries: string[]): string {
  const listed = queries.slice(0, LINES_IN_CODE).map((query) => `  ${literal(query)},\n`);
  const rest = queries.length - listed.length;
  return `const results = await tomtom.geocode([\n${listed.join('')}${rest ? `  // and ${count(rest, 'more', 'more')}\n` : ''}])
  .bestResult(true)
  .onResult((place, index) => console.log(index, place))
  .go();`;
}

export function bulkRuns(context: Context, status: Status, onRunning: (isRunning: boolean) => void) {
  const beginRun = createRuns(context);
  const view = resultsView(context);
  const progress = h('progress', { 'aria-label': 'Progress', hidden: true });
  const actions = h('div', { class: 'actions' });
  let running: AbortController | undefined;
  let current: Job | undefined;

  function setRunning(controller: AbortController | undefined) {
    running = controller;
    progress.hidden = !running;
    onRunning(!!running);
  }

  /** Shows a job that has ended, with its downloads. */
  async function show(job: Job, name: string) {
    current = job;
    view.reset(job);
    await inSlices(
      job.results,
      (slice, start) => current === job && slice.forEach((_, at) => view.add(start + at)),
    );
    if (current === job) offer(job, name);
  }

  function offer(job: Job, name: string) {
    view.draw(true);
    status.note(view.summary());
    const lost = job.results.filter((result, index) => job.queries[index] && mayPass(result)).length;
    actions.replaceChildren(
      ...(lost
        ? [button(`Try the ${count(lost, 'failed row')} again`, () => run(job, name), 'primary')]
        : []),
      button('Download CSV', () => downloadCsv(job, name, 'comma')),
      button('Download GeoJSON', () => downloadGeoJson(job, name)),
      button(
        'CSV with semicolons, for Excel with decimal commas',
        () => downloadCsv(job, name, 'semicolon'),
        'link',
      ),
    );
  }

  function batchFor(job: Job, live: Job, signal: AbortSignal) {
    const total = count(job.queries.length, 'address', 'addresses');
    const tell = () => status.loading(`${progress.value.toLocaleString('en')} of ${total}…`);
    Object.assign(progress, { max: job.queries.length, value: 0 });
    tell();
    return context.tomtom
      .geocode(job.queries)
      .bestResult(true)
      .resume(job.results.length ? job.results : null)
      .signal(signal)
      .onResult((result, index) => {
        live.results[index] = result;
        view.add(index);
      })
      .onProgress((done) => {
        progress.value = done;
        tell();
      })
      .onPause((isPaused) =>
        isPaused ? status.loading('Paused by an outage. It goes on by itself when the API is back.') : tell(),
      );
  }

  /** Sends what the job's results lack, and puts the answer there, also after a cancel. */
  async function run(job: Job, name: string) {
    const closed = beginRun();
    const controller = new AbortController();
    closed.addEventListener('abort', () => controller.abort());
    const live = { ...job, results: [] };
    current = job;
    view.reset(live);
    actions.replaceChildren();
    setRunning(controller);
    showCode(codeFor(job.queries));
    const redraws = setInterval(() => view.draw(false), REDRAW_MS);
    let failure: unknown;
    try {
      job.results = await batchFor(job, live, controller.signal).go();
    } catch (error) {
      if (error instanceof AbortError) job.results = error.partial as Result[];
      failure = error;
    }
    clearInterval(redraws);
    if (closed.aborted || running !== controller) return;
    setRunning(undefined);
    if (!failure) return offer(job, name);
    if (job.results.length) await show(job, name);
    status.failed(failure, () => run(job, name));
  }

  return {
    progress,
    outcome: h('div', { class: 'outcome' }, actions, view.element),
    run,
    show,
    cancel: () => running?.abort(),
    clear() {
      running?.abort();
      setRunning(undefined);
      current = undefined;
      view.reset();
      actions.replaceChildren();
    },
  };
}
