// The rows on the page and on the map, as they arrive.
import { canvas, circleMarker, featureGroup } from 'leaflet';
import type { Place } from 'waychain';
import { frame } from '../../map/map.js';
import { button, count, h } from '../../ui/dom.js';
import { placeText } from '../../ui/place.js';
import type { Context } from '../tool.js';
import { type Job, type Outcome, outcomeAt } from './outcome.js';

const ROWS_AT_ONCE = 50;
/** More would make the map slow to pan. The downloads have them all. */
const MAX_DOTS = 2000;
const DOT = { radius: 5, weight: 1, color: '#fff', fillColor: '#0b6b66', fillOpacity: 1 };

function rowItem({ table }: Job, { row, query, place, problem }: Outcome): HTMLElement {
  const title = `${table.isPlainLines ? 'Line' : 'Row'} ${row.number}${query && `: ${query}`}`;
  const kind = place ? (problem ? 'rough' : 'found') : 'failed';
  return h(
    'li',
    { class: kind },
    h('strong', {}, title),
    h('small', {}, problem ?? place?.address.freeformAddress),
  );
}

/** Some of a job's rows, in the table's order, a page at a time. */
function rowList(className: string, label: string) {
  const list = h('ul', { class: className, 'aria-label': label });
  const more = button('', showMore, 'link');
  let job: Job | undefined;
  let indexes: number[] = [];
  let limit = ROWS_AT_ONCE;
  let drawn = '';

  function showMore() {
    limit += 4 * ROWS_AT_ONCE;
    draw();
  }

  function draw() {
    const shown = indexes.sort((a, b) => a - b).slice(0, limit);
    if (shown.join() !== drawn)
      list.replaceChildren(...shown.map((index) => rowItem(job!, outcomeAt(job!, index))));
    drawn = shown.join();
    more.hidden = indexes.length <= limit;
    more.textContent = `Show more of the ${count(indexes.length, 'row')}`;
  }

  return {
    element: h('div', {}, list, more),
    draw,
    add: (index: number) => indexes.push(index),
    reset(next: Job | undefined) {
      job = next;
      indexes = [];
      limit = ROWS_AT_ONCE;
      draw();
    },
  };
}

export function resultsView({ map, layer }: Context) {
  const renderer = canvas();
  const dots = featureGroup().addTo(layer.addLayer(renderer));
  const problems = rowList('problems', 'Rows with a problem');
  const placed = rowList('placed', 'Rows that were placed');
  const dotted = new Set<string>();
  const undrawn: Place[] = [];
  let tally = { found: 0, failed: 0, cancelled: 0 };
  let job: Job | undefined;

  function reset(next?: Job) {
    job = next;
    tally = { found: 0, failed: 0, cancelled: 0 };
    undrawn.length = 0;
    dotted.clear();
    dots.clearLayers();
    for (const list of [problems, placed]) list.reset(next);
  }

  function add(index: number) {
    const { kind, place, problem } = outcomeAt(job!, index);
    tally[kind]++;
    if (kind !== 'cancelled') (problem ? problems : placed).add(index);
    if (!place || dotted.size >= MAX_DOTS || dotted.has(place.id)) return;
    dotted.add(place.id);
    undrawn.push(place);
  }

  function draw(isLast: boolean) {
    const isFirst = undrawn.length > 0 && undrawn.length === dotted.size;
    for (const place of undrawn.splice(0)) {
      circleMarker([place.position.lat, place.position.lon], { ...DOT, renderer })
        .bindPopup(() => placeText(place))
        .addTo(dots);
    }
    if (isFirst || isLast) frame(map, dots.getBounds());
    for (const list of [problems, placed]) list.draw();
  }

  /** Such as "6 found, 1 failed." */
  function summary(): string {
    const counts = Object.entries(tally).filter(([word, number]) => number || word === 'found');
    const hint =
      dotted.size >= MAX_DOTS ? ` The map shows the first ${MAX_DOTS.toLocaleString('en')} places.` : '';
    return `${counts.map(([word, number]) => count(number, word, word)).join(', ')}.${hint}`;
  }

  reset();
  return { element: h('div', {}, problems.element, placed.element), reset, add, draw, summary };
}
