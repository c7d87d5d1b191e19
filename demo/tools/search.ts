import { featureGroup, popup } from 'leaflet';
import { type LatLon, type Place, unitFormatConverter } from 'waychain';
import { showCode, statement } from '../inspector/code-sample.js';
import { clearRequests } from '../inspector/request-log.js';
import type { Stop } from '../link.js';
import { frame, toLatLon } from '../map/map.js';
import { button, count, h } from '../ui/dom.js';
import { placeResults } from '../ui/place-results.js';
import { districtOf, placeText, shortAddress, toStop, twoLines } from '../ui/place.js';
import { searchBox } from '../ui/search-box.js';
import { createStatus } from '../ui/status.js';
import type { Context, Tool } from './tool.js';

/** The box has sent its search by then, unless the user has closed it. An identical call shares that request. */
const LONGEST_PAUSE = 800;

export function searchTool(context: Context): Tool {
  const { tomtom, map, layer, state, isLive, signal } = context;
  const { search } = state;
  const status = createStatus();
  const found = featureGroup().addTo(layer);
  const list = h('div', { class: 'found' });
  const input = h('input', {
    type: 'search',
    class: 'search',
    'aria-label': 'Search',
    placeholder: 'A place, a street or an address',
    value: search.query,
  });
  const chain = tomtom.fuzzySearch().query('').typeahead(true).center(search.near).signal(signal);
  const box = searchBox(context, input, chain);
  /** The last answer, with the text that it answers. */
  let answer: { query: string; places: Place[]; error?: unknown } | undefined;
  let timer: number | undefined;

  const lookupOf = (position: LatLon) =>
    tomtom.reverseGeocode().position(position).radius(300).signal(signal);
  const present = () => (answer?.query === search.query.trim() ? answer : undefined);

  function card(text: HTMLElement, stop: Stop) {
    const routeWith = (end: 0 | -1) => () => {
      state.route.stops = state.route.stops.with(end, stop);
      context.open('route');
    };
    const actions = [button('Route from here', routeWith(0)), button('Route to here', routeWith(-1))];
    return h('div', {}, text, h('div', { class: 'actions' }, ...actions));
  }

  function showPresentCode() {
    if (search.clicked) showCode(statement('result', 'reverseGeocode', lookupOf(search.clicked)));
    else if (search.query.trim())
      showCode(statement('places', 'fuzzySearch', chain.clone().query(search.query)));
    else showCode();
  }

  /** Shows the answer to the present text, or that there is none yet. */
  function show() {
    const { places = [], error } = present() ?? {};
    const distanceOf = ({ dist }: Place) =>
      dist === undefined ? '' : unitFormatConverter.formatDistance(dist);
    list.replaceChildren(
      placeResults(context, places, found.clearLayers(), distanceOf, (place) =>
        card(placeText(place), toStop(place)),
      ),
    );
    if (!search.clicked || !map.getBounds().contains([search.clicked.lat, search.clicked.lon]))
      frame(map, found.getBounds());
    showPresentCode();
    if (!search.query.trim()) {
      status.empty(
        'What are you looking for?',
        'Try “farmacia” or “Bulevar España 2603”, or click the map for an address.',
      );
    } else if (!present()) status.loading('Searching…');
    else if (error) status.failed(error, () => find(true));
    else if (places.length) status.note(`${count(places.length, 'result')}. Click the map for an address.`);
    else
      status.empty(
        `Nothing found for “${search.query}”`,
        isLive ? 'Try fewer words.' : 'The sandbox knows only central Montevideo.',
      );
  }

  function take(arrived: NonNullable<typeof answer>) {
    if (signal.aborted || arrived.query !== search.query.trim() || (present() && !present()!.error)) return;
    answer = arrived;
    context.save();
    show();
  }

  /** For text that the box does not search for: that of a link, or what was left before the box had asked. */
  async function find(isRetry = false) {
    const query = search.query.trim();
    if (!query || (present() && !isRetry)) return;
    answer = undefined;
    show();
    await chain
      .clone()
      .query(query)
      .go()
      .then(
        (places) => take({ query, places }),
        (error: unknown) => take({ query, places: [], error }),
      );
  }

  async function lookUp(position: LatLon) {
    const lookup = createStatus();
    lookup.loading('Finding the address…');
    const bubble = popup([position.lat, position.lon], { content: lookup.element, minWidth: 230 }).openOn(
      map,
    );
    search.clicked = position;
    context.save();
    showPresentCode();
    bubble.on('remove', () => {
      if (search.clicked !== position || signal.aborted) return;
      search.clicked = undefined;
      context.amend();
      showPresentCode();
    });
    try {
      const result = await lookupOf(position).go();
      if (!result) return lookup.note('There is no address near here.');
      const label = shortAddress(result.address);
      bubble.setContent(card(twoLines(label, districtOf(result.address)), { ...position, label }));
    } catch (error) {
      lookup.failed(error);
    } finally {
      bubble.update();
    }
  }

  function ask(query: string) {
    map.closePopup();
    Object.assign(search, { query, near: toLatLon(map.getCenter()) });
    chain.center(search.near);
    state.opened = undefined;
    clearRequests();
    if (!query.trim()) context.save();
    show();
    clearTimeout(timer);
    timer = window.setTimeout(() => signal.aborted || find(), LONGEST_PAUSE);
  }

  // The box writes a choice with an event of its own, which is no new search.
  input.addEventListener('input', (event) => event instanceof InputEvent && ask(input.value));
  box.addEventListener('waychain-results', ({ detail }) =>
    take({ query: detail.query, places: detail.results }),
  );
  box.addEventListener('waychain-failure', ({ detail }) =>
    take({ query: search.query.trim(), places: [], error: detail.error }),
  );
  box.addEventListener('waychain-select', ({ detail: { place } }) => {
    // It may be a suggestion for the text before.
    if (!present()?.places.some(({ id }) => id === place.id)) ask(input.value);
    state.opened = place.id;
    show();
  });
  const { clicked } = search;
  show();
  void find();
  if (clicked) {
    map.panTo([clicked.lat, clicked.lon], { animate: false });
    void lookUp(clicked);
  }

  return { element: h('div', {}, box, status.element, list), onMapClick: lookUp };
}
