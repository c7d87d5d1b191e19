// The rows on the page and on the map, as they arrive.
import { canvas, type CircleMarker, circleMarker, featureGroup } from 'leaflet';
import { frame } from '../../map/map.js';
import type { Placement } from '../../table/table.js';
import { count, h } from '../../ui/dom.js';
import type { Context } from '../tool.js';
import { setUnsaved } from './journal.js';
import { type Job, outcomeAt } from './outcome.js';
import { type OnCorrect, rowList } from './row-list.js';

/** More would make the map slow to pan. The downloads have them all. */
const MAX_DOTS = 2000;
const DOT = { radius: 5, weight: 1, color: '#fff', fillOpacity: 1 };
const COLOURS = { found: '#0b6b66', doubtful: '#d9a21b' };

const newTally = () => ({ found: 0, doubtful: 0, failed: 0, cancelled: 0 });
const spotOf = ({ position, problem }: Placement) => `${position.lat},${position.lon},${!problem}`;

export function resultsView(context: Context, onCorrected: () => void) {
  const { map, layer } = context;
  const renderer = canvas();
  const dots = featureGroup().addTo(layer.addLayer(renderer));
  /** By spot: its dot, and how many rows it stands for. */
  const spots = new Map<string, { dot: CircleMarker; rows: number }>();
  const undrawn: CircleMarker[] = [];
  let tally = newTally();
  let job: Job | undefined;

  const correct: OnCorrect = (index, correction) => {
    const { kind, row, placement } = outcomeAt(job!, index);
    const spot = placement && spots.get(spotOf(placement));
    tally[kind]--;
    if (spot && !--spot.rows) dots.removeLayer(spot.dot);
    for (const list of [problems, placed]) list.remove(index);
    job!.corrections.set(row.number, correction);
    add(index);
    draw(false);
    problems.focus();
    setUnsaved(true);
    onCorrected();
  };
  const problems = rowList(context, 'problems', 'Rows with a problem', correct);
  const placed = rowList(context, 'placed', 'Rows that were placed', correct);

  function reset(next?: Job) {
    job = next;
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

  function add(index: number) {
    const { kind, placement, problem } = outcomeAt(job!, index);
    tally[kind]++;
    if (kind !== 'cancelled') (problem ? problems : placed).add(index);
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
  return { element: h('div', {}, problems.element, placed.element), reset, add, draw, summary };
}
