import { geoJSON, layerGroup } from 'leaflet';
import type { LatLon, ReachableRange } from 'waychain';
import { showCode, statement } from '../inspector/code-sample.js';
import { MAX_MINUTES, MODES, type Stop } from '../link.js';
import { frame } from '../map/map.js';
import { stopMarker } from '../map/markers.js';
import { count, h } from '../ui/dom.js';
import { placeField } from '../ui/place-field.js';
import { placeResults } from '../ui/place-results.js';
import { segmented } from '../ui/segmented.js';
import { createStatus } from '../ui/status.js';
import { kindField } from './kind-field.js';
import { type Context, createRuns, stopAt, type Tool } from './tool.js';

const MAX_PLACES = 20;

export function reachTool(context: Context): Tool {
  const { tomtom, map, layer, state } = context;
  const { reach } = state;
  const beginRun = createRuns(context);
  const drawn = layerGroup().addTo(layer);
  const origin = layerGroup().addTo(layer);
  const status = createStatus();
  const list = h('div');

  async function findInside(range: ReachableRange, signal: AbortSignal, rangeCode: string) {
    if (!reach.inside.trim()) return status.note('Name a kind of place to see those inside the area.');
    const chain = tomtom
      .geometrySearch()
      .query(reach.inside)
      .geometryList(range)
      .center(reach.origin)
      .limit(MAX_PLACES)
      .signal(signal);
    showCode(rangeCode, statement('places', 'geometrySearch', chain, { geometryList: 'range' }));
    const places = await chain.go();
    list.replaceChildren(placeResults(places, drawn));
    if (!places.length)
      return status.empty(`No “${reach.inside}” in reach`, 'Allow more minutes, or look for something else.');
    const amount =
      places.length < MAX_PLACES ? count(places.length, 'place') : `The first ${MAX_PLACES} places`;
    status.note(`${amount} within ${count(reach.minutes, 'minute')}.`);
  }

  async function update(change?: Partial<typeof reach>) {
    Object.assign(reach, change);
    const signal = beginRun();
    const clear = () => {
      drawn.clearLayers();
      list.replaceChildren();
    };
    origin.clearLayers().addLayer(stopMarker(reach.origin, 'A', moveTo));
    status.loading('Finding the area…');
    let range: ReachableRange | undefined;
    try {
      const chain = tomtom
        .reachableRange()
        .origin(reach.origin)
        .timeBudgetInSec(reach.minutes * 60)
        .travelMode(reach.mode)
        .signal(signal);
      const code = statement('range', 'reachableRange', chain);
      showCode(code);
      range = await chain.go();
      clear();
      const area = geoJSON(range, {
        interactive: false,
        style: { className: 'reach-area', weight: 2 },
      }).addTo(drawn);
      frame(map, area.getBounds());
      await findInside(range, signal, code);
    } catch (error) {
      if (!range && !signal.aborted) clear();
      status.failed(error, () => update());
    }
  }

  function moveTo(position: LatLon) {
    const stop = stopAt(context, position, (named) => named === reach.origin && field.setStop(named));
    field.setStop(stop);
    void update({ origin: stop });
  }

  const field = placeField(context, 'From', reach.origin, (picked: Stop) => void update({ origin: picked }));
  const shownMinutes = h('span', { class: 'minutes', 'aria-hidden': 'true' }, `${reach.minutes} min`);
  const slider = h('input', {
    type: 'range',
    min: 1,
    max: MAX_MINUTES,
    value: reach.minutes,
    'aria-label': 'Minutes',
  });
  slider.addEventListener('input', () => (shownMinutes.textContent = `${slider.value} min`));
  slider.addEventListener('change', () => void update({ minutes: slider.valueAsNumber }));
  void update();

  return {
    element: h(
      'div',
      {},
      h('div', { class: 'stop-row' }, h('span', { class: 'letter' }, 'A'), field.element),
      h('div', { class: 'inline' }, 'Within', slider, shownMinutes),
      segmented('Travel mode', MODES, reach.mode, (mode) => void update({ mode })),
      kindField(context, 'Places inside', reach.inside, (inside) => void update({ inside })),
      status.element,
      list,
    ),
    onMapClick: moveTo,
  };
}
