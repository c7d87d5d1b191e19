import { addressJoiner } from '../../table/columns.js';
import { readInWorker } from '../../table/read-in-worker.js';
import type { CodePage, Table } from '../../table/table.js';
import { button, h } from '../../ui/dom.js';
import { inSlices } from '../../ui/slices.js';
import { createStatus } from '../../ui/status.js';
import type { Context, Tool } from '../tool.js';
import type { Job } from './outcome.js';
import { preview } from './preview.js';
import { bulkRuns } from './run.js';
import { type Held, sourceField } from './source.js';

const SAMPLE_STREETS = ['Colonia', 'Mercedes', 'Maldonado', 'Canelones', 'Durazno'];

const thousandAddresses = () =>
  SAMPLE_STREETS.flatMap((street) => Array.from({ length: 200 }, (_, i) => `${street} ${901 + i * 5}`)).join(
    '\n',
  );

interface Sitting {
  held?: Held;
  table?: Table;
  job?: Job;
  /** Whether the job's answers are the live API's. */
  isLive?: boolean;
}

/** A file and its answers outlast a visit to another tool, or a change of network. A new link starts afresh. */
const sittings = new WeakMap<object, Sitting>();

async function toJob(table: Table): Promise<Job> {
  const join = addressJoiner(table.headers, table.addressColumns);
  // A blank query is not sent.
  const slices = await inSlices(table.rows, (rows) =>
    rows.map(({ cells, flaw }) => (flaw ? '' : join(cells))),
  );
  return { table, queries: slices.flat(), results: [] };
}

export function bulkTool(context: Context): Tool {
  const { state, signal, isLive } = context;
  const sitting = sittings.get(state) ?? {};
  sittings.set(state, sitting);
  const status = createStatus();
  const previewSlot = h('div');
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
    runs.clear();
    status.clear();
  }

  function checkColumns(table: Table): boolean {
    if (table.addressColumns.length) return true;
    status.problem(
      'No address column was found.',
      'Tick the columns that make up the address, or name one “Address”.',
    );
    return false;
  }

  function showTable(table: Table) {
    const onTick = () => {
      forgetJob();
      checkColumns(table);
    };
    previewSlot.replaceChildren(table.isPlainLines && !sitting.held ? '' : preview(table, onTick, read));
    status.clear();
    checkColumns(table);
  }

  function read(codePage?: CodePage) {
    const content = sitting.held?.content ?? state.bulk.text;
    reading?.controller.abort();
    sitting.table = undefined;
    forgetJob();
    context.save();
    if (typeof content === 'string' && !content.trim()) {
      reading = undefined;
      previewSlot.replaceChildren();
      return status.empty('No addresses yet', 'Paste some above, or open a file.');
    }
    const controller = new AbortController();
    if (sitting.held) status.loading('Reading…');
    const done = readInWorker({ content, codePage }, controller.signal).then(
      (table) => {
        sitting.table = table;
        showTable(table);
      },
      (error: Error) => {
        previewSlot.replaceChildren();
        status.problem(`${sitting.held?.name ?? 'This text'} cannot be read.`, error.message);
      },
    );
    reading = { controller, done };
  }

  async function geocode() {
    source.flush();
    await reading?.done;
    const { table } = sitting;
    if (!table || !checkColumns(table)) return;
    const job = await toJob(table);
    if (table !== sitting.table || isRunning) return;
    Object.assign(sitting, { job, isLive });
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

  if (sitting.table) showTable(sitting.table);
  else read();
  if (sitting.job?.results.length && sitting.isLive === isLive) void runs.show(sitting.job, fileName());

  const actions = h('div', { class: 'actions' }, start, sample);
  return {
    element: h('div', {}, source.element, previewSlot, actions, runs.progress, status.element, runs.outcome),
  };
}
