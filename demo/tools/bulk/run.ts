// Geocoding one table, and what can be done with the answer.
import { AbortError } from 'waychain';
import { literal, showCode } from '../../inspector/code-sample.js';
import { button, count, h } from '../../ui/dom.js';
import { inSlices } from '../../ui/slices.js';
import type { Status } from '../../ui/status.js';
import { type Context, createRuns } from '../tool.js';
import { downloadGeoJson, downloadTable } from './downloads.js';
import { setUnsaved } from './memory.js';
import { type Job, needsSending } from './outcome.js';
import { resultsView } from './results.js';

const LINES_IN_CODE = 10;
const REDRAW_MS = 200;

/** A run that was stopped still takes in what is on its way. The next waits for that, so as not to send it again. */
let lastRun: Promise<unknown> = Promise.resolve();

function codeFor(queries: string[]): string {
  const listed = queries.slice(0, LINES_IN_CODE).map((query) => `  ${literal(query)},\n`);
  const rest = queries.length - listed.length;
  return `const results = await tomtom.geocode([\n${listed.join('')}${rest ? `  // and ${count(rest, 'more', 'more')}\n` : ''}])
  .bestResult(true)
  .journal(new Map())
  .onResult((place, index) => console.log(index, place))
  .go();`;
}

/** The first cancel stops gently, and the second does not wait. */
interface Run {
  stop: AbortController;
  abort: AbortController;
}

export function bulkRuns(context: Context, status: Status, onRunning: (isRunning: boolean) => void) {
  const beginRun = createRuns(context);
  const view = resultsView(context, () => running || status.note(view.summary()));
  const progress = h('progress', { 'aria-label': 'Progress', hidden: true });
  const actions = h('div', { class: 'actions' });
  let running: Run | undefined;
  let current: Job | undefined;

  function setRunning(next: Run | undefined) {
    running = next;
    progress.hidden = !running;
    onRunning(!!running);
  }

  async function showRows(job: Job) {
    current = job;
    view.reset(job);
    await inSlices(job.queries, (slice, start) =>
      slice.forEach((_, at) => current === job && view.update(start + at)),
    );
  }

  const leftIn = async (job: Job) =>
    (
      await inSlices(job.queries, (slice, start) =>
        slice.flatMap((_, at) => (needsSending(job, start + at) ? start + at : [])),
      )
    ).flat();

  async function offer(job: Job) {
    const { length } = await leftIn(job);
    if (current !== job || running) return;
    view.draw(true);
    status.note(view.summary());
    const download = (label: string, write: () => Promise<void>, className?: string) =>
      button(label, () => write().catch((error) => status.failed(error)), className);
    actions.replaceChildren(
      length ? button(`Send the ${count(length, 'remaining row')}`, () => run(job), 'primary') : '',
      download('Download CSV', () => downloadTable(job, 'comma')),
      download('Download xlsx', () => downloadTable(job, 'xlsx')),
      download('Download GeoJSON', () => downloadGeoJson(job), 'link'),
      download('CSV with semicolons', () => downloadTable(job, 'semicolon'), 'link'),
    );
  }

  async function send(job: Job, own: Run): Promise<void> {
    const say = (text: string) => running === own && !own.stop.signal.aborted && status.loading(text);
    say('Starting…');
    await lastRun;
    const indexes = await leftIn(job);
    const queries = indexes.map((index) => job.queries[index]!);
    const tell = () =>
      say(`${progress.value.toLocaleString('en')} of ${count(queries.length, 'address', 'addresses')}…`);
    if (running !== own) return;
    Object.assign(progress, { max: queries.length || 1, value: 0 });
    showCode(codeFor(job.queries.filter(Boolean)));
    await showRows(job);
    tell();

    await context.tomtom
      .geocode(queries)
      .bestResult(true)
      .journal(job.memory.journal)
      .stopSignal(own.stop.signal)
      .signal(own.abort.signal)
      .onResult((result, at) => {
        job.memory.answers.set(queries[at]!, result);
        if (result && !result.error) setUnsaved(true);
        if (running === own) view.update(indexes[at]!);
      })
      .onProgress((done) => {
        if (running === own) progress.value = done;
        tell();
      })
      .onPause((isPaused) =>
        isPaused ? say('Paused by an outage. It goes on by itself when the API is back.') : tell(),
      )
      .go();
  }

  async function run(job: Job) {
    const closed = beginRun();
    const own = { stop: new AbortController(), abort: new AbortController() };
    closed.addEventListener('abort', () => own.stop.abort());
    actions.replaceChildren();
    setRunning(own);
    const redraws = setInterval(() => running === own && view.draw(false), REDRAW_MS);
    const failure = await (lastRun = send(job, own).catch((error: unknown) => error));
    clearInterval(redraws);
    if (closed.aborted || running !== own) return;
    setRunning(undefined);
    if (failure && !(failure instanceof AbortError)) status.failed(failure, () => run(job));
    else await offer(job);
  }

  return {
    progress,
    outcome: h('div', { class: 'outcome' }, actions, view.element),
    run,
    /** For a job that was begun before the tool was opened. */
    async showAgain(job: Job) {
      current = job;
      await lastRun;
      if (current !== job || running) return;
      showCode(codeFor(job.queries.filter(Boolean)));
      await showRows(job);
      await offer(job);
    },
    cancel() {
      if (running?.stop.signal.aborted) running.abort.abort();
      running?.stop.abort();
      status.loading('Waiting for the rows that are on their way. Cancel again to give them up.');
    },
    clear() {
      running?.stop.abort();
      setRunning(undefined);
      current = undefined;
      view.reset();
      showCode();
      actions.replaceChildren();
    },
  };
}
