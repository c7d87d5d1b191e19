import { holdsTown } from '../../table/cells.js';
import { readInWorker } from '../../table/read-in-worker.js';
import type { Reading, Table } from '../../table/table.js';
import { button, count, h } from '../../ui/dom.js';
import { createStatus } from '../../ui/status.js';
import type { Context, Tool } from '../tool.js';
import { readingChoices } from './choices.js';
import { memoryOf } from './memory.js';
import type { Job } from './outcome.js';
import { preview } from './preview.js';
import { bulkRuns } from './run.js';
import { type Held, sourceField } from './source.js';
import { queriesOf, summaryOf } from './summary.js';

/** A few rows without a town are slips. More are a habit of the table, as with merged cells. */
const MOST_WITHOUT_TOWN = 0.1;
const SAMPLE_STREETS = ['Colonia', 'Mercedes', 'Maldonado', 'Canelones', 'Durazno'];

const thousandAddresses = () =>
  SAMPLE_STREETS.flatMap((street) => Array.from({ length: 200 }, (_, i) => `${street} ${901 + i * 5}`)).join(
    '\n',
  );

interface Sitting {
  held?: Held;
  reading: Reading;
  table?: Table;
  job?: Job;
}

/** A file and its answers outlast a visit to another tool, or a change of network. A new link starts afresh. */
const sittings = new WeakMap<object, Sitting>();

export function bulkTool(context: Context): Tool {
  const { state, signal, isLive } = context;
  const sitting: Sitting = sittings.get(state) ?? { reading: {} };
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
  const ending = h('input', {
    placeholder: 'Town, country',
    value: state.bulk.ending,
    oninput: changeEnding,
  });
  const townHint = h('p', { class: 'caution', role: 'status', hidden: true });
  let summary: ReturnType<typeof summaryOf> | undefined;
  let described = 0;

  /** Says what would be sent now. */
  async function describe() {
    const [{ table }, turn] = [sitting, ++described];
    const queries = table?.addressColumns.length ? await queriesOf(table) : [];
    if (turn !== described) return;
    summary?.show(queries);
    const bare = queries.filter((query) => query && !holdsTown(query)).length;
    // The sandbox has only one town.
    townHint.hidden = bare <= MOST_WITHOUT_TOWN * queries.length || (!isLive && !sitting.held);
    townHint.textContent = `${count(bare, 'address seems', 'addresses seem')} to have no town. Tick its column, or add it here.`;
  }

  function onChange() {
    forgetJob();
    void describe();
  }

  function changeEnding() {
    state.bulk.ending = ending.value;
    if (sitting.table) sitting.table.ending = ending.value;
    context.amend();
    onChange();
  }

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
    summary = summaryOf(table);
    ending.value = state.bulk.ending = table.ending ??= ending.value;
    void describe();
    previewSlot.replaceChildren(
      table.isPlainLines && !sitting.held && sitting.reading.headerRow === undefined
        ? ''
        : preview(table, summary.element, onChange, choices),
    );
    if (focused) previewSlot.querySelector<HTMLElement>(`[name=${focused}]`)?.focus();
    status.clear();
    ask(table);
  }

  function read(chosen: Reading = {}) {
    const content = sitting.held?.content ?? state.bulk.text;
    reading?.controller.abort();
    Object.assign(sitting, { table: undefined, reading: chosen });
    onChange();
    question.clear();
    context.amend();
    showSample();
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
      name: sitting.held?.name.replace(/\.\w+$/, '') ?? 'addresses',
      source: { content: sitting.held?.content ?? state.bulk.text, ...sitting.reading },
      table,
      queries: await queriesOf(table),
      memory: memoryOf(context),
    };
    if (table !== sitting.table || isRunning) return;
    sitting.job = job;
    previewSlot.className = 'beside';
    // On a phone the panel has just shrunk, and the results come under the button.
    if (previewSlot.firstElementChild) actions.scrollIntoView({ block: 'center' });
    await runs.run(job);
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
  // With a real key each line costs, and an open file would be lost.
  const showSample = () => (sample.hidden = isLive || !!sitting.held);
  showSample();
  signal.addEventListener('abort', () => reading?.controller.abort());

  if (sitting.table) showTable(sitting.table);
  else read();
  if (sitting.job?.memory === memoryOf(context)) {
    previewSlot.className = 'beside';
    void runs.showAgain(sitting.job);
  }

  const actions = h('div', { class: 'actions' }, start, sample);
  return {
    element: h(
      'div',
      { class: 'bulk' },
      source.element,
      question.element,
      h('label', { class: 'inline ending' }, 'Add to every address', ending),
      townHint,
      previewSlot,
      actions,
      runs.progress,
      status.element,
      runs.outcome,
    ),
  };
}
