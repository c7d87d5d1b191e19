// A delivery page as it would have been written for v6. The test builds it with no edit.
import tt, { type Layer, type LngLatLike } from '@tomtom-international/web-sdk-maps';
import '@tomtom-international/web-sdk-maps/dist/maps.css';
import SearchBox from '@tomtom-international/web-sdk-plugin-searchbox';
import '@tomtom-international/web-sdk-plugin-searchbox/dist/SearchBox.css';
import * as api from '@tomtom-international/web-sdk-services';

const key = 'APP_KEY';
const depot: LngLatLike = [-56.2011, -34.9078];

const map: tt.Map = tt.map({ key, container: 'map', center: depot, zoom: 12, style: 'basic_main' });
const popupOffsets = { top: [0, 0], bottom: [0, -40] };
const marker: tt.Marker = new tt.Marker({ draggable: true })
  .on('dragend', () => console.log(marker.getLngLat()))
  .setLngLat(depot)
  .setPopup(new tt.Popup({ offset: popupOffsets }).setText('Depot'))
  .addTo(map);

async function drawRoute(to: LngLatLike): Promise<void> {
  const from: tt.LngLat = marker.getLngLat();
  const response = await api.services.calculateRoute({ key, locations: [from, to] });
  const layer: Layer = {
    id: 'route',
    type: 'line',
    source: { type: 'geojson', data: response.toGeoJson() },
    paint: { 'line-color': '#ff00ff', 'line-width': 6 },
  };
  const element = Object.assign(document.createElement('div'), { className: 'tt-icon-marker-black' });
  new tt.Marker({ element }).setLngLat(to).addTo(map);
  map.addLayer(layer).fitBounds(new tt.LngLatBounds().extend(from).extend(to), { padding: 70, duration: 0 });
}

map.on('load', () => {
  const box = new SearchBox(api.services, { searchOptions: { key, center: map.getCenter() } });
  box.on('tomtom.searchbox.resultselected', ({ data }) => void drawRoute(data.result.position));
  map.addControl(box, 'top-left');
});
