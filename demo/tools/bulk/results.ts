// The rows on the page and on the map, as they arrive.
import { canvas, type CircleMarker, circleMarker, featureGroup } from 'leaflet';
import { frame } from '../../map/map.js';
import type { Placement } from '../../table/table.js';
import { count, h } from '../../ui/dom.js';
import type { Context } from '../tool.js';
import { setUnsaved } from './memory.js';
import { type Job, keyAt, type Outcome, outcomeAt } from './outcome.js';
import { type OnCorrect, rowList } from './row-list.js';

/** More would make the map slow to pan. The downloads have them all. */
const MAX_DOTS = 2000;
const DOT = { radius: 5, weight: 1, color: '#fff', fillOpacity: 1 };
const COLOURS = { found: '#0b6b66', doubtful: '#d9a21b' };

const newTally = () => ({ found: 0, doubtful: 0, failed: 0, 'not sent': 0 });
const spotOf = ({ position, problem }: Placement) => `${position.lat},${position.lon},${!problem}`;

export function resultsView(context: Context, onCorrected: () => void) {
  const { map, layer } = context;
  const renderer = canvas();
  const dots = featureGroup().addTo(layer.addLayer(renderer));
  /** By spot: its dot, and how many rows it stands for. */
  const spots = new Map<string, { dot: CircleMarker; rows: number }>();
  const undrawn: CircleMarker[] = [];
  let tally = newTally();
  /** By row: what is shown of it. */
  let shown: Outcome[] = [];
  let job: Job | undefined;

  const correct: OnCorrect = (index, correction) => {
    const key = keyAt(job!, index);
    job!.memory.corrections.set(key, correction);
    for (const other of job!.queries.keys()) if (keyAt(job!, other) === key) update(other);
    draw(false);
    problems.focus();
    setUnsaved(true);
    onCorrected();
  };
  const problems = rowList(context, 'problems', 'Rows with a problem', correct);
  const placed = rowList(context, 'placed', 'Rows that were placed', correct);

  function reset(next?: Job) {
    [job, shown] = [next, []];
    tally = newTally();
    undrawn.length = 0;
    spots.clear();
    dots.clearLayers();
    for (const list of [problems, placed]) list.reset(next);
  }

  function addDot(placement: Placement) {
    const { position, address, problem } = placement;
    const spot = spots.get(spotOf(placement));
    if (spot?.rows) {
      spot.rows++;
      return;
    }
    if (spots.size >= MAX_DOTS) return;
    const fillColor = COLOURS[problem ? 'doubtful' : 'found'];
    const dot = circleMarker([position.lat, position.lon], { ...DOT, fillColor, renderer });
    spots.set(spotOf(placement), { dot, rows: 1 });
    undrawn.push(dot.bindPopup(() => h('span', {}, problem || address)));
  }

  function remove(index: number, { kind, placement }: Outcome) {
    const spot = placement && spots.get(spotOf(placement));
    tally[kind]--;
    if (spot && !--spot.rows) dots.removeLayer(spot.dot);
    for (const list of [problems, placed]) list.remove(index);
  }

  function update(index: number) {
    if (shown[index]) remove(index, shown[index]);
    const { kind, placement, problem } = (shown[index] = outcomeAt(job!, index));
    tally[kind]++;
    if (kind !== 'not sent') (problem ? problems : placed).add(index);
    if (placement) addDot(placement);
  }

  function draw(isLast: boolean) {
    const isFirst = undrawn.length > 0 && undrawn.length === spots.size;
    for (const dot of undrawn.splice(0)) dot.addTo(dots);
    if (isFirst || isLast) frame(map, dots.getBounds());
    for (const list of [problems, placed]) list.draw();
  }

  /** Such as "6 found, 1 doubtful, 1 failed." */
  function summary(): string {
    const counts = Object.entries(tally).filter(([word, number]) => number || word === 'found');
    const hint =
      spots.size >= MAX_DOTS ? ` The map shows the first ${MAX_DOTS.toLocaleString('en')} places.` : '';
    return `${counts.map(([word, number]) => count(number, word, word)).join(', ')}.${hint}`;
  }

  reset();
  return { element: h('div', {}, problems.element, placed.element), reset, update, draw, summary };
}
