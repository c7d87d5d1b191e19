import { featureGroup, type Marker, popup } from 'leaflet';
import { type LatLon, type Place, typeahead, unitFormatConverter } from 'waychain';
import { showCode, statement } from '../inspector/code-sample.js';
import type { Stop } from '../link.js';
import { frame, toLatLon } from '../map/map.js';
import { placeMarker } from '../map/markers.js';
import { button, count, h } from '../ui/dom.js';
import { createListbox } from '../ui/listbox.js';
import { districtOf, placeRow, placeText, shortAddress, toStop, twoLines } from '../ui/place.js';
import { createStatus } from '../ui/status.js';
import { type Context, createRuns, type Tool } from './tool.js';

export function searchTool(context: Context): Tool {
  const { tomtom, map, layer, state, isLive } = context;
  const { search } = state;
  const beginRun = createRuns(context);
  const status = createStatus();
  const found = featureGroup().addTo(layer);
  let markers: Marker[] = [];

  const input = h('input', {
    type: 'search',
    class: 'search',
    'aria-label': 'Search',
    placeholder: 'A place, a street or an address',
    autocomplete: 'off',
    value: search.query,
  });
  const list = createListbox<Place>(input, {
    label: 'Results',
    render: (place, index) =>
      placeRow(
        place,
        index,
        place.dist === undefined ? undefined : unitFormatConverter.formatDistance(place.dist),
      ),
    onHighlight: (active) =>
      markers.forEach((marker, index) =>
        marker
          .setZIndexOffset(index === active ? 500 : 0)
          .getElement()
          ?.classList.toggle('active', index === active),
      ),
    onChoose: (_, index) => markers[index]!.openPopup(),
  });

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
    markers = places.map((place, index) =>
      placeMarker(place, index)
        .bindPopup(card(placeText(place), toStop(place)), { minWidth: 230 })
        .on('click', () => list.highlight(index))
        .addTo(found),
    );
    list.show(places);
    frame(map, found.getBounds());
  }

  const chain = tomtom.fuzzySearch().query('').typeahead(true).signal(context.signal);
  const suggest = typeahead(chain);

  async function find() {
    const { query, near } = search;
    beginRun();
    status.loading('Searching…');
    try {
      const places = await suggest(chain.center(near).query(query).query()!);
      if (query !== search.query) return;
      show(places);
      if (!query.trim())
        return status.empty(
          'What are you looking for?',
          'Try “farmacia” or “Bulevar España 2603”, or click the map for an address.',
        );
      showCode(statement('places', 'fuzzySearch', chain));
      if (places.length) status.note(`${count(places.length, 'result')}. Click the map for an address.`);
      else
        status.empty(
          `Nothing found for “${query}”`,
          isLive ? 'Try fewer words.' : 'The sandbox knows only central Montevideo.',
        );
    } catch (error) {
      if (query !== search.query || context.signal.aborted) return;
      show([]);
      status.failed(error, find);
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

  input.addEventListener('input', () => {
    Object.assign(search, { query: input.value, near: toLatLon(map.getCenter()), clicked: undefined });
    map.closePopup();
    void find();
  });
  const { clicked } = search;
  void find().then(async () => {
    if (clicked && clicked === search.clicked && !context.signal.aborted) await lookUp(clicked);
  });

  return { element: h('div', {}, input, status.element, list.element), onMapClick: lookUp };
}
