import { geoJSON, latLngBounds, layerGroup } from 'leaflet';
import { formatDuration, type Routes, unitFormatConverter } from 'waychain';
import { showCode, statement } from '../inspector/code-sample.js';
import { MODES } from '../link.js';
import { frame } from '../map/map.js';
import { h } from '../ui/dom.js';
import { placeResults } from '../ui/place-results.js';
import { segmented } from '../ui/segmented.js';
import { createStatus } from '../ui/status.js';
import { kindField } from './kind-field.js';
import { routeStops } from './route-stops.js';
import { turnList } from './route-turns.js';
import { type Context, createFollowUps, createRuns, type Tool } from './tool.js';

const { formatDistance } = unitFormatConverter;
const DETOUR_SECONDS = 120;

export function routeTool(context: Context): Tool {
  const { tomtom, map, layer, state } = context;
  const beginRun = createRuns(context);
  const drawn = layerGroup().addTo(layer);
  const alongMarkers = layerGroup().addTo(layer);
  const beginFollowUp = createFollowUps(context);
  let shown: { route: Routes; code: string; signal: AbortSignal } | undefined;
  const [status, alongStatus] = [createStatus(), createStatus()];
  const [summary, turns, alongList] = [h('p', { class: 'summary' }), h('div'), h('div')];
  const alongField = kindField(context, 'Places along the way', state.route.along, (along) => {
    state.route.along = along;
    void findAlong();
  });
  const results = h(
    'div',
    { hidden: true },
    summary,
    alongField,
    alongStatus.element,
    alongList,
    h('h2', {}, 'Turns'),
    turns,
  );

  function show(route: Routes, keepView: boolean) {
    const { summary: totals } = route.features[0]!.properties;
    geoJSON(route, { interactive: false, style: { color: '#fff', weight: 9 } }).addTo(drawn);
    const line = geoJSON(route, { interactive: false, style: { className: 'route-line', weight: 5 } }).addTo(
      drawn,
    );
    if (!keepView) frame(map, line.getBounds());
    summary.replaceChildren(
      h('strong', {}, formatDuration(totals.travelTimeInSeconds, 'en')),
      ' ',
      formatDistance(totals.lengthInMeters),
    );
    turns.replaceChildren(turnList(route, map, layerGroup().addTo(drawn)));
    results.hidden = false;
  }

  async function findAlong() {
    if (!shown) return context.save();
    const signal = beginFollowUp(shown.signal);
    alongMarkers.clearLayers();
    alongList.replaceChildren();
    showCode(shown.code);
    if (!state.route.along.trim()) return alongStatus.clear();
    alongStatus.loading('Looking along the route…');
    try {
      const chain = tomtom
        .alongRouteSearch()
        .query(state.route.along)
        .route(shown.route)
        .maxDetourTime(DETOUR_SECONDS)
        .limit(4)
        .signal(signal);
      showCode(shown.code, statement('{ results }', 'alongRouteSearch', chain, { route: 'route' }));
      const { results: places } = await chain.go();
      alongList.replaceChildren(
        placeResults(context, places, alongMarkers, ({ detourTime }) =>
          detourTime > 0 ? `+${formatDuration(detourTime, 'en')}` : 'on the way',
        ),
      );
      if (places.length) alongStatus.clear();
      else alongStatus.note(`None within a ${DETOUR_SECONDS / 60}-minute detour.`);
    } catch (error) {
      alongStatus.failed(error, findAlong);
    }
  }

  async function update(keepView: boolean) {
    const signal = beginRun();
    shown = undefined;
    const locations = state.route.stops.filter((stop) => !!stop);
    results.hidden = true;
    for (const group of [drawn, alongMarkers]) group.clearLayers();
    if (locations.length < 2) return status.empty('Where to?', 'Pick two places, or click the map.');
    status.loading('Finding the route…');
    try {
      const chain = tomtom
        .routing()
        .locations(locations)
        .travelMode(state.route.mode)
        .instructionsType('text')
        .signal(signal);
      const code = statement('route', 'routing', chain);
      showCode(code);
      const route = await chain.go();
      show(route, keepView);
      status.clear();
      shown = { route, code, signal };
      await findAlong();
    } catch (error) {
      if (signal.aborted) return;
      // The stop at fault may be out of sight.
      if (!keepView) frame(map, latLngBounds(locations.map(({ lat, lon }) => [lat, lon])));
      status.failed(error, () => update(keepView));
    }
  }

  const stops = routeStops(context, (isFromMap) => void update(isFromMap));
  const modes = segmented('Travel mode', MODES, state.route.mode, (mode) => {
    state.route.mode = mode;
    void update(false);
  });
  void update(false);
  return {
    element: h('div', {}, stops.element, modes, status.element, results),
    onMapClick: (position, closedCard) => closedCard || stops.onMapClick(position),
  };
}
