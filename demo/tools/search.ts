import { featureGroup, type Marker, popup } from 'leaflet';
import { type LatLon, type Place, unitFormatConverter } from 'waychain';
import { showCode, statement } from '../inspector/code-sample.js';
import type { Stop } from '../link.js';
import { frame, toLatLon } from '../map/map.js';
import { placeMarker } from '../map/markers.js';
import { button, count, h } from '../ui/dom.js';
import { placeList } from '../ui/place-results.js';
import { districtOf, placeText, shortAddress, toStop, twoLines } from '../ui/place.js';
import { searchBox } from '../ui/search-box.js';
import { createStatus } from '../ui/status.js';
import { type Context, createRuns, type Tool } from './tool.js';

export function searchTool(context: Context): Tool {
  const { tomtom, map, layer, state, isLive } = context;
  const { search } = state;
  const beginRun = createRuns(context);
  const status = createStatus();
  const found = featureGroup().addTo(layer);
  let markers = new Map<Place, Marker>();

  const input = h('input', {
    type: 'search',
    class: 'search',
    'aria-label': 'Search',
    placeholder: 'A place, a street or an address',
    value: search.query,
  });
  const chain = tomtom.fuzzySearch().query('').typeahead(true).center(search.near).signal(context.signal);
  const box = searchBox(context, input, chain);
  const list = h('div', { class: 'found' });

  function card(text: HTMLElement, stop: Stop) {
    const routeWith = (end: 0 | 1) => () => {
      const { stops } = state.route;
      state.route.stops = [stops[0], stops.at(-1)].with(end, stop);
      context.open('route');
    };
    return h(
      'div',
      {},
      text,
      h(
        'div',
        { class: 'actions' },
        button('Route from here', routeWith(0)),
        button('Route to here', routeWith(1)),
      ),
    );
  }

  function show(places: Place[]) {
    found.clearLayers();
    markers = new Map(
      places.map((place, index) => [
        place,
        placeMarker(place, index)
          .bindPopup(card(placeText(place), toStop(place)), { minWidth: 230 })
          .addTo(found),
      ]),
    );
    list.replaceChildren(
      placeList(markers, ({ dist }) => (dist === undefined ? '' : unitFormatConverter.formatDistance(dist))),
    );
    frame(map, found.getBounds());
  }

  function showResults(places: Place[]) {
    show(places);
    showCode(statement('places', 'fuzzySearch', chain.clone().query(search.query)));
    if (places.length) return status.note(`${count(places.length, 'result')}. Click the map for an address.`);
    status.empty(
      `Nothing found for “${search.query}”`,
      isLive ? 'Try fewer words.' : 'The sandbox knows only central Montevideo.',
    );
  }

  function showFailure(error: unknown) {
    show([]);
    status.failed(error, findUnasked);
  }

  function showEmpty() {
    show([]);
    status.empty(
      'What are you looking for?',
      'Try “farmacia” or “Bulevar España 2603”, or click the map for an address.',
    );
  }

  /** For text that came with a link. What is typed, the box searches for. */
  async function findUnasked() {
    const signal = beginRun();
    if (!search.query.trim()) return showEmpty();
    status.loading('Searching…');
    try {
      showResults(await chain.clone().query(search.query).signal(signal).go());
    } catch (error) {
      if (!signal.aborted) showFailure(error);
    }
  }

  async function lookUp(position: LatLon) {
    search.clicked = position;
    const lookup = tomtom.reverseGeocode().position(position).radius(300).signal(beginRun());
    const answer = createStatus();
    answer.loading('Finding the address…');
    const bubble = popup([position.lat, position.lon], { content: answer.element, minWidth: 230 }).addTo(
      layer,
    );
    bubble.on('remove', () => {
      if (search.clicked !== position || context.signal.aborted) return;
      search.clicked = undefined;
      context.save();
    });
    map.openPopup(bubble);
    showCode(statement('result', 'reverseGeocode', lookup));
    try {
      const result = await lookup.go();
      if (!result) return answer.note('There is no address near here.');
      const label = shortAddress(result.address);
      const text = twoLines(label, districtOf(result.address));
      bubble.setContent(card(text, { ...position, label }));
    } catch (error) {
      answer.failed(error);
    } finally {
      bubble.update();
    }
  }

  input.addEventListener('input', (event) => {
    // The box writes a choice with an event of its own, which is no new search.
    if (!(event instanceof InputEvent)) return;
    Object.assign(search, { query: input.value, near: toLatLon(map.getCenter()), clicked: undefined });
    chain.center(search.near);
    map.closePopup();
    beginRun();
    if (search.query.trim()) status.clear();
    else showEmpty();
  });
  box.addEventListener('waychain-results', ({ detail }) => showResults(detail.results));
  box.addEventListener('waychain-failure', ({ detail }) => showFailure(detail.error));
  box.addEventListener('waychain-select', ({ detail }) => markers.get(detail.place)?.openPopup());
  const { clicked } = search;
  void findUnasked().then(async () => {
    if (clicked && clicked === search.clicked && !context.signal.aborted) await lookUp(clicked);
  });

  return { element: h('div', {}, box, status.element, list), onMapClick: lookUp };
}
