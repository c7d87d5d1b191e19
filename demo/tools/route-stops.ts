import { layerGroup } from 'leaflet';
import type { LatLon } from 'waychain';
import { stopMarker } from '../map/markers.js';
import { button, h } from '../ui/dom.js';
import { placeField } from '../ui/place-field.js';
import { type Context, stopAt } from './tool.js';

const MAX_STOPS = 8;

const letterOf = (index: number) => String.fromCharCode(65 + (index % 26));

/** The stops of a route, as fields and as markers. `onChange` is told whether the change came from the map. */
export function routeStops(context: Context, onChange: (isFromMap: boolean) => void) {
  const { stops } = context.state.route;
  const markers = layerGroup().addTo(context.layer);
  const rows = h('div', { class: 'stops' });
  let fields: ReturnType<typeof placeField>[] = [];

  function changed(isFromMap: boolean) {
    drawMarkers();
    onChange(isFromMap);
  }

  function move(index: number, position: LatLon) {
    stops[index] = stopAt(context, position, (named) => fields[stops.indexOf(named)]?.setStop(named));
    fields[index]!.setStop(stops[index]);
    changed(true);
  }

  function drawMarkers() {
    markers.clearLayers();
    stops.forEach(
      (stop, index) =>
        stop && stopMarker(stop, letterOf(index), (position) => move(index, position)).addTo(markers),
    );
  }

  function drawFields() {
    const labelOf = (index: number) =>
      !index ? 'From' : index === stops.length - 1 ? 'To' : `Stop ${index}`;
    fields = stops.map((stop, index) =>
      placeField(context, labelOf(index), stop, (picked) => {
        stops[index] = picked;
        changed(false);
      }),
    );
    const remove = (index: number) =>
      h(
        'button',
        {
          type: 'button',
          class: 'remove',
          'aria-label': `Remove ${labelOf(index)}`,
          onclick: () => {
            edit(() => stops.splice(index, 1));
            fields[Math.min(index, stops.length - 1)]!.input.focus();
          },
        },
        '×',
      );
    rows.replaceChildren(
      ...fields.map(({ element }, index) =>
        h(
          'div',
          { class: 'stop-row' },
          h('span', { class: 'letter' }, letterOf(index)),
          element,
          stops.length > 2 && remove(index),
        ),
      ),
    );
    add.disabled = stops.length >= MAX_STOPS;
  }

  function edit(change: () => unknown) {
    change();
    drawFields();
    changed(false);
  }

  const add = button(
    'Add a stop',
    () => {
      stops.splice(-1, 0, undefined);
      drawFields();
      drawMarkers();
      fields.at(-2)!.input.focus();
    },
    'link',
  );
  drawFields();
  drawMarkers();

  return {
    element: h(
      'div',
      {},
      rows,
      h(
        'div',
        { class: 'links' },
        add,
        button('Reverse', () => edit(() => stops.reverse()), 'link'),
      ),
    ),
    /** Fills the first empty stop, or else moves the last. */
    onMapClick: (position: LatLon) =>
      move(stops.includes(undefined) ? stops.indexOf(undefined) : stops.length - 1, position),
  };
}
