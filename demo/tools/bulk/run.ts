// Geocoding one table, and what can be done with the answer.
import { AbortError } from 'waychain';
import { literal, showCode } from '../../inspector/code-sample.js';
import { button, count, h } from '../../ui/dom.js';
import { inSlices } from '../../ui/slices.js';
import type { Status } from '../../ui/status.js';
import { type Context, createRuns } from '../tool.js';
import { downloadCsv, downloadGeoJson, downloadWorkbook } from './downloads.js';
import { journalOf, setUnsaved } from './journal.js';
import { type Job, needsSending, type Result } from './outcome.js';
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

  async function showRows(job: Job, isShown: (index: number) => boolean) {
    current = job;
    view.reset(job);
    await inSlices(job.queries, (slice, start) => {
      for (let index = start; index < start + slice.length && current === job; index++)
        if (isShown(index)) view.add(index);
    });
  }

  /** Shows a job that has ended, with its downloads. */
  async function show(job: Job, name: string) {
    await showRows(job, () => true);
    if (current === job) offer(job, name);
  }

  function offer(job: Job, name: string) {
    view.draw(true);
    status.note(view.summary());
    // Trying again is safe for all of them: the journal has those that would only fail again.
    const failed = job.results.filter(
      (result) => result?.error && result.error.name !== 'ValidationError',
    ).length;
    const download = (label: string, write: () => Promise<void>, className?: string) =>
      button(label, () => write().catch((error) => status.failed(error)), className);
    actions.replaceChildren(
      ...(failed
        ? [button(`Try the ${count(failed, 'failed row')} again`, () => run(job, name), 'primary')]
        : []),
      download('Download CSV', () => downloadCsv(job, name, 'comma')),
      download('Download xlsx', () => downloadWorkbook(job, name)),
      download('Download GeoJSON', () => downloadGeoJson(job, name), 'link'),
      download('CSV with semicolons', () => downloadCsv(job, name, 'semicolon'), 'link'),
    );
  }

  /** Puts each answer in the job as it arrives. */
  async function send(job: Job, own: Run): Promise<void> {
    const indexes = Array.from(job.queries.keys()).filter((index) => needsSending(job, index));
    const queries = indexes.map((index) => job.queries[index]!);
    const total = count(queries.length, 'address', 'addresses');
    const say = (text: string) => running === own && !own.stop.signal.aborted && status.loading(text);
    const tell = () => say(`${progress.value.toLocaleString('en')} of ${total}…`);
    Object.assign(progress, { max: queries.length || 1, value: 0 });
    tell();
    showCode(codeFor(queries));
    await showRows(job, (index) => !needsSending(job, index));

    const batch = context.tomtom
      .geocode(queries)
      .bestResult(true)
      .journal(journalOf(context))
      .stopSignal(own.stop.signal)
      .signal(own.abort.signal)
      .onResult((result, at) => {
        job.results[indexes[at]!] = result;
        if (result && !result.error) setUnsaved(true);
        if (running === own) view.add(indexes[at]!);
      })
      .onProgress((done) => {
        if (running === own) progress.value = done;
        tell();
      })
      .onPause((isPaused) =>
        isPaused ? say('Paused by an outage. It goes on by itself when the API is back.') : tell(),
      );
    const sending = lastRun.then(() => batch.go());
    lastRun = sending.catch(() => {});
    await sending.catch((error) => {
      // Without this, a row that was not answered would pass for one that was not found.
      const partial = error instanceof AbortError ? (error.partial as Result[]) : undefined;
      for (const [at, index] of indexes.entries()) job.results[index] = partial ? partial[at] : { error };
      throw error;
    });
  }

  async function run(job: Job, name: string) {
    const closed = beginRun();
    const own = { stop: new AbortController(), abort: new AbortController() };
    closed.addEventListener('abort', () => own.stop.abort());
    job.results = [];
    actions.replaceChildren();
    setRunning(own);
    const redraws = setInterval(() => running === own && view.draw(false), REDRAW_MS);
    job.sending = send(job, own).then(
      () => undefined,
      (error: unknown) => error,
    );
    const failure = await job.sending;
    clearInterval(redraws);
    if (closed.aborted || running !== own) return;
    setRunning(undefined);
    if (!failure) return offer(job, name);
    if (failure instanceof AbortError) return show(job, name);
    status.failed(failure, () => run(job, name));
  }

  return {
    progress,
    outcome: h('div', { class: 'outcome' }, actions, view.element),
    run,
    /** For a job that was begun before the tool was opened. */
    async showAgain(job: Job, name: string) {
      current = job;
      await job.sending;
      if (current === job && !running) await show(job, name);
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
      actions.replaceChildren();
    },
  };
}
