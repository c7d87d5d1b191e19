import { geoJSON, type LayerGroup, type Map, popup } from 'leaflet';
import { type Routes, routeSteps, unitFormatConverter } from 'waychain';
import { h } from '../ui/dom.js';

function arrowOf(maneuver: string): string {
  if (/^(ARRIVE|WAYPOINT|DEPART)/.test(maneuver)) return '●';
  if (maneuver.endsWith('UTURN')) return '↶';
  return maneuver.endsWith('LEFT') ? '←' : maneuver.endsWith('RIGHT') ? '→' : '↑';
}

/** The steps of a route. Pointing at one, or giving it the focus, draws its stretch in `marked`. */
export function turnList(route: Routes, map: Map, marked: LayerGroup): HTMLElement {
  const unmark = () => marked.clearLayers();
  const rows = routeSteps(route).features.map((step) => {
    const { maneuver, message = maneuver, point, lengthInMeters } = step.properties;
    const mark = () =>
      geoJSON(step, { interactive: false, style: { className: 'route-step', weight: 9 } }).addTo(unmark());
    const onclick = () =>
      popup([point.latitude, point.longitude], { content: h('span', {}, message) }).openOn(map);
    return h(
      'li',
      {},
      h(
        'button',
        { type: 'button', onclick, onmouseenter: mark, onfocus: mark, onmouseleave: unmark, onblur: unmark },
        h('span', { class: 'arrow', 'aria-hidden': 'true' }, arrowOf(maneuver)),
        h('span', { class: 'text' }, message),
        h(
          'small',
          { class: 'aside' },
          lengthInMeters > 0 && unitFormatConverter.formatDistance(lengthInMeters),
        ),
      ),
    );
  });
  return h('ol', { class: 'places turns', 'aria-label': 'Turns' }, ...rows);
}
