import { canvas, circleMarker, featureGroup } from 'leaflet';
import { AbortError, type BatchItem, type Place } from 'waychain';
import { literal, showCode } from '../inspector/code-sample.js';
import { frame } from '../map/map.js';
import { button, count, h } from '../ui/dom.js';
import { placeText } from '../ui/place.js';
import { createStatus } from '../ui/status.js';
import { type Line, readLines, type Row, rowsToGeoJSON, toRows } from './bulk-rows.js';
import { type Context, createRuns, type Tool } from './tool.js';

const LINES_IN_CODE = 10;
const PROBLEMS_AT_ONCE = 200;
const SAMPLE_STREETS = ['Colonia', 'Mercedes', 'Maldonado', 'Canelones', 'Durazno'];

const thousandAddresses = () =>
  SAMPLE_STREETS.flatMap((street) => Array.from({ length: 200 }, (_, i) => `${street} ${901 + i * 5}`)).join(
    '\n',
  );

function codeFor(lines: Line[]): string {
  const listed = lines.slice(0, LINES_IN_CODE).map(({ query }) => `  ${literal(query)},\n`);
  const more =
    lines.length > LINES_IN_CODE ? `  // and ${count(lines.length - LINES_IN_CODE, 'more', 'more')}\n` : '';
  return `const results = await tomtom.geocode([\n${listed.join('')}${more}].map((query) => ({ query })))
  .bestResult(true)
  .onProgress((done, total) => console.log(done, total))
  .go();`;
}

function download(rows: Row[]) {
  const href = URL.createObjectURL(
    new Blob([JSON.stringify(rowsToGeoJSON(rows))], { type: 'application/geo+json' }),
  );
  h('a', { href, download: 'addresses.geojson' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function problemList(rows: Row[], shown = PROBLEMS_AT_ONCE): HTMLElement {
  const items = rows
    .slice(0, shown)
    .map(({ number, query, place, problem }) =>
      h(
        'li',
        { class: place ? 'rough' : 'failed' },
        h('strong', {}, `Line ${number}: ${query}`),
        h('small', {}, problem),
      ),
    );
  const more =
    rows.length > shown &&
    button(
      `Show ${count(rows.length - shown, 'more', 'more')}`,
      () => list.replaceWith(problemList(rows, Infinity)),
      'link',
    );
  const list: HTMLElement = h(
    'div',
    {},
    h('ul', { class: 'problems', 'aria-label': 'Lines with a problem' }, ...items),
    more,
  );
  return list;
}

export function bulkTool(context: Context): Tool {
  const { tomtom, map, layer, state } = context;
  const beginRun = createRuns(context);
  const renderer = canvas();
  const dots = featureGroup().addTo(layer.addLayer(renderer));
  const status = createStatus();
  const text = h('textarea', { rows: 7, wrap: 'off', spellcheck: 'false' }, state.bulk.text);
  const progress = h('progress', { 'aria-label': 'Progress', hidden: true });
  const outcome = h('div');
  let running: AbortController | undefined;

  function show(lines: Line[], results: BatchItem<Place | undefined>[]) {
    const rows = toRows(lines, results);
    const places = rows.flatMap(({ place }) => place ?? []);
    for (const place of places) {
      const style = {
        renderer,
        radius: places.length > 50 ? 4 : 7,
        weight: 1,
        color: '#fff',
        fillColor: '#0b6b66',
        fillOpacity: 1,
      };
      circleMarker([place.position.lat, place.position.lon], style)
        .bindPopup(() => placeText(place))
        .addTo(dots);
    }
    frame(map, dots.getBounds());
    const tally = [
      [places.length, 'found'],
      [rows.length - places.length, 'failed'],
      [lines.length - rows.length, 'cancelled'],
    ] as const;
    status.note(
      `${tally
        .filter(([number], i) => number || !i)
        .map(([number, word]) => count(number, word, word))
        .join(', ')}.`,
    );
    outcome.replaceChildren(
      ...(places.length ? [button('Download GeoJSON', () => download(rows))] : []),
      problemList(rows.filter(({ problem }) => problem)),
    );
  }

  function setRunning(controller: AbortController | undefined) {
    running = controller;
    progress.hidden = !running;
    // One button for both, so that it keeps the focus.
    start.textContent = running ? 'Cancel' : 'Geocode';
    sample.disabled = !!running;
  }

  async function geocodeAll() {
    state.bulk.text = text.value;
    const lines = readLines(text.value);
    const closed = beginRun();
    dots.clearLayers();
    outcome.replaceChildren();
    if (!lines.length) return status.empty('No addresses yet', 'Paste some above, one a line.');

    const controller = new AbortController();
    closed.addEventListener('abort', () => controller.abort());
    const onProgress = (done: number, total: number) => {
      Object.assign(progress, { max: total, value: done });
      status.loading(`${done.toLocaleString('en')} of ${count(total, 'address', 'addresses')}…`);
    };
    setRunning(controller);
    onProgress(0, lines.length);
    showCode(codeFor(lines));
    try {
      const batch = tomtom.geocode(lines.map(({ query }) => ({ query })));
      show(lines, await batch.bestResult(true).onProgress(onProgress).signal(controller.signal).go());
    } catch (error) {
      if (closed.aborted) return;
      if (error instanceof AbortError) show(lines, error.partial as BatchItem<Place | undefined>[]);
      else status.failed(error, geocodeAll);
    } finally {
      setRunning(undefined);
    }
  }

  const start = button('Geocode', () => (running ? running.abort() : geocodeAll()), 'primary');
  const sample = button(
    'Try 1,000 addresses',
    () => {
      text.value = thousandAddresses();
      void geocodeAll();
    },
    'link',
  );
  // With a real key each line costs, so nothing runs or is filled in unasked.
  sample.hidden = context.isLive;
  text.addEventListener('input', () => (state.bulk.text = text.value));
  if (!context.isLive) void geocodeAll();

  return {
    element: h(
      'div',
      {},
      h('label', {}, 'Addresses, one a line', text),
      h('div', { class: 'actions' }, start, sample),
      progress,
      status.element,
      outcome,
    ),
  };
}
