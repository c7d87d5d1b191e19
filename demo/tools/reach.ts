import { geoJSON, layerGroup } from 'leaflet';
import type { LatLon, Place, ReachableRange } from 'waychain';
import { showCode, statement } from '../inspector/code-sample.js';
import { MAX_MINUTES, type Stop } from '../link.js';
import { frame } from '../map/map.js';
import { stopMarker } from '../map/markers.js';
import { button, count, h } from '../ui/dom.js';
import { placeField } from '../ui/place-field.js';
import { placeResults } from '../ui/place-results.js';
import { createStatus } from '../ui/status.js';
import { kindField } from './kind-field.js';
import { type Context, createFollowUps, createRuns, stopAt, type Tool } from './tool.js';

/** The most that the API gives, and how many of them are shown at first. */
const PLACES = { most: 100, atFirst: 20 };
const NO_SUCH_RANGE = {
  bicycle: 'This link asked for a range by bicycle. TomTom’s API has none, so it is shown by car.',
  pedestrian: 'This link asked for a range on foot. TomTom’s API has none, so it is shown by car.',
};

export function reachTool(context: Context): Tool {
  const { tomtom, map, layer, state } = context;
  const { reach } = state;
  const beginRun = createRuns(context);
  const drawn = layerGroup().addTo(layer);
  const origin = layerGroup().addTo(layer);
  const status = createStatus();
  const list = h('div');
  const places = layerGroup().addTo(layer);
  const beginFollowUp = createFollowUps(context);
  let shown: { range: ReachableRange; code: string; signal: AbortSignal } | undefined;
  const modeNote = reach.mode !== 'car' && h('p', { class: 'caution' }, NO_SUCH_RANGE[reach.mode]);
  reach.mode = 'car';

  async function findInside() {
    if (!shown) return context.save();
    const signal = beginFollowUp(shown.signal);
    places.clearLayers();
    list.replaceChildren();
    showCode(shown.code);
    if (!reach.inside.trim()) return status.note('Name a kind of place to see those inside the area.');
    status.loading('Looking inside the area…');
    try {
      const chain = tomtom
        .geometrySearch()
        .query(reach.inside)
        .geometryList(shown.range)
        .center(reach.origin)
        .limit(PLACES.most)
        .signal(signal);
      showCode(shown.code, statement('places', 'geometrySearch', chain, { geometryList: 'range' }));
      showInside(await chain.go());
    } catch (error) {
      status.failed(error, findInside);
    }
  }

  function showInside(
    found: Place[],
    length = found.some(({ id }) => id === state.opened) ? Infinity : PLACES.atFirst,
  ) {
    const showAll = button(
      `Show all ${found.length}`,
      () => {
        showInside(found, Infinity);
        list.querySelectorAll('button')[PLACES.atFirst]!.focus();
      },
      'link',
    );
    list.replaceChildren(
      placeResults(context, found.slice(0, length), places.clearLayers()),
      found.length > length ? showAll : '',
    );
    if (!found.length)
      return status.empty(`No “${reach.inside}” in reach`, 'Allow more minutes, or look for something else.');
    const amount =
      found.length < PLACES.most ? count(found.length, 'place') : `At least ${PLACES.most} places`;
    status.note(`${amount} within ${count(reach.minutes, 'minute')} by car.`);
  }

  async function update(change?: Partial<typeof reach>) {
    Object.assign(reach, change);
    const signal = beginRun();
    shown = undefined;
    for (const group of [drawn, places]) group.clearLayers();
    list.replaceChildren();
    origin.clearLayers().addLayer(stopMarker(reach.origin, 'A', moveTo));
    status.loading('Finding the area…');
    try {
      const chain = tomtom
        .reachableRange()
        .origin(reach.origin)
        .timeBudgetInSec(reach.minutes * 60)
        .signal(signal);
      const code = statement('range', 'reachableRange', chain);
      showCode(code);
      const range = await chain.go();
      const area = geoJSON(range, { interactive: false, style: { className: 'reach-area', weight: 2 } });
      drawn.addLayer(area);
      frame(map, area.getBounds());
      shown = { range, code, signal };
      await findInside();
    } catch (error) {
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
      modeNote,
      kindField(context, 'Places inside', reach.inside, (inside) => {
        reach.inside = inside;
        void findInside();
      }),
      status.element,
      list,
    ),
    onMapClick: (position, closedCard) => closedCard || moveTo(position),
  };
}
