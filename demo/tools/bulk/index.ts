import { readInWorker } from '../../table/read-in-worker.js';
import type { Reading, Table } from '../../table/table.js';
import { button, h } from '../../ui/dom.js';
import { createStatus } from '../../ui/status.js';
import type { Context, Tool } from '../tool.js';
import { readingChoices } from './choices.js';
import type { Job } from './outcome.js';
import { preview } from './preview.js';
import { bulkRuns } from './run.js';
import { type Held, sourceField } from './source.js';
import { queriesOf } from './summary.js';

const SAMPLE_STREETS = ['Colonia', 'Mercedes', 'Maldonado', 'Canelones', 'Durazno'];

const thousandAddresses = () =>
  SAMPLE_STREETS.flatMap((street) => Array.from({ length: 200 }, (_, i) => `${street} ${901 + i * 5}`)).join(
    '\n',
  );

interface Sitting {
  held?: Held;
  reading: Reading;
  table?: Table;
  /** They outlast a change of ticks, and a second run. */
  corrections: Job['corrections'];
  job?: Job;
  /** Whether the job's answers are the live API's. */
  isLive?: boolean;
}

/** A file and its answers outlast a visit to another tool, or a change of network. A new link starts afresh. */
const sittings = new WeakMap<object, Sitting>();

export function bulkTool(context: Context): Tool {
  const { state, signal, isLive } = context;
  const sitting: Sitting = sittings.get(state) ?? { reading: {}, corrections: new Map() };
  sittings.set(state, sitting);
  const status = createStatus();
  // Above the table, where a phone shows it too. It stays while ticks are set, so that the table does not move.
  const question = createStatus();
  // Until there are results, the style sheet gives it the room of the map.
  const previewSlot = h('div', { class: 'stage' });
  let isRunning = false;
  let reading: { controller: AbortController; done: Promise<void> } | undefined;

  // One button for both, so that it keeps the focus.
  const start = button('Geocode', () => (isRunning ? runs.cancel() : geocode()), 'primary');
  const runs = bulkRuns(context, status, (running) => {
    isRunning = running;
    start.textContent = running ? 'Cancel' : 'Geocode';
  });
  const fileName = () => sitting.held?.name.replace(/\.\w+$/, '') ?? 'addresses';

  function forgetJob() {
    sitting.job = undefined;
    previewSlot.className = 'stage';
    runs.clear();
    status.clear();
  }

  function ask({ addressColumns, addresses, doubt = '' }: Table) {
    if (addressColumns.length) {
      if (doubt) question.ask('Check the address before you send it.', doubt);
    } else {
      const isChoice = addresses && addresses.length > 1;
      question.ask(
        isChoice ? 'Which address is to be placed?' : 'Tick the columns that make up the address.',
        doubt,
      );
    }
  }

  function showTable(table: Table) {
    const focused = previewSlot.querySelector('select:focus')?.getAttribute('name');
    const choices = readingChoices(table, sitting.reading, read);
    previewSlot.replaceChildren(
      table.isPlainLines && !sitting.held && sitting.reading.headerRow === undefined
        ? ''
        : preview(table, forgetJob, choices),
    );
    if (focused) previewSlot.querySelector<HTMLElement>(`[name=${focused}]`)?.focus();
    status.clear();
    ask(table);
  }

  function read(chosen: Reading = {}) {
    const content = sitting.held?.content ?? state.bulk.text;
    reading?.controller.abort();
    Object.assign(sitting, { table: undefined, reading: chosen, corrections: new Map() });
    forgetJob();
    question.clear();
    context.save();
    if (typeof content === 'string' && !content.trim()) {
      reading = undefined;
      previewSlot.replaceChildren();
      return status.empty('No addresses yet', 'Paste some above, or open a file.');
    }
    const controller = new AbortController();
    if (sitting.held) status.loading('Reading…');
    const done = readInWorker({ content, ...chosen }, controller.signal).then(
      (table) => {
        sitting.table = table;
        showTable(table);
      },
      (error: Error) => {
        // After a choice that does not work, the choices stay, so that another can be made.
        if (Object.keys(chosen).length) previewSlot.querySelector('.grid')?.remove();
        else previewSlot.replaceChildren();
        status.problem(`${sitting.held?.name ?? 'This text'} cannot be read.`, error.message);
      },
    );
    reading = { controller, done };
  }

  async function geocode() {
    source.flush();
    await reading?.done;
    const { table } = sitting;
    if (!table) return;
    if (!table.addressColumns.length) return ask(table);
    question.clear();
    const job: Job = {
      table,
      queries: await queriesOf(table),
      results: [],
      corrections: sitting.corrections,
    };
    if (table !== sitting.table || isRunning) return;
    Object.assign(sitting, { job, isLive });
    previewSlot.className = 'beside';
    // On a phone the panel has just shrunk, and the results come under the button.
    if (previewSlot.firstElementChild) actions.scrollIntoView({ block: 'center' });
    await runs.run(job, fileName());
  }

  const source = sourceField(context, sitting.held, (held) => {
    sitting.held = held;
    read();
  });
  const sample = button(
    'Try 1,000 addresses',
    () => {
      source.setText(thousandAddresses());
      void geocode();
    },
    'link',
  );
  // With a real key each line costs.
  sample.hidden = isLive;
  signal.addEventListener('abort', () => reading?.controller.abort());

  // What was picked among the sandbox's places is no answer of TomTom's, nor the other way round.
  if (sitting.isLive !== isLive) sitting.corrections.clear();
  if (sitting.table) showTable(sitting.table);
  else read();
  if (sitting.job && sitting.isLive === isLive) {
    previewSlot.className = 'beside';
    void runs.showAgain(sitting.job, fileName());
  }

  const actions = h('div', { class: 'actions' }, start, sample);
  return {
    element: h(
      'div',
      { class: 'bulk' },
      source.element,
      question.element,
      previewSlot,
      actions,
      runs.progress,
      status.element,
      runs.outcome,
    ),
  };
}
