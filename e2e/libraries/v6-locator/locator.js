// A store locator as it would have been written for TomTom's v6.
var KEY = 'PAGE_KEY';
var SHOPS = [
  { name: 'Centro', position: [-56.19, -34.905] },
  { name: 'Pocitos', position: [-56.152, -34.911] },
];

tt.setProductInfo('bakeries', '1.0');
var map = tt.map({
  key: KEY,
  container: 'map',
  center: SHOPS[0].position,
  zoom: 12,
  style: 'tomtom://vector/1/basic-main',
  stylesVisibility: { trafficIncidents: true },
});
map.addControl(new tt.NavigationControl());
map.addControl(new tt.FullscreenControl());

var bounds = new tt.LngLatBounds();
SHOPS.forEach(function (shop) {
  var element = document.createElement('div');
  element.className = 'shop';
  shop.marker = new tt.Marker({ element: element })
    .setLngLat(shop.position)
    .setPopup(new tt.Popup({ offset: 18 }).setText(shop.name))
    .addTo(map);
  bounds.extend(new tt.LngLat.convert(shop.position));
});
map.fitBounds(bounds, { padding: 70, duration: 0 });

document.getElementById('traffic').onchange = function () {
  if (this.checked) map.showTrafficFlow();
  else map.hideTrafficFlow();
};

function firstBuildingLayer() {
  return map.getStyle().layers.filter(function (layer) {
    return layer.type === 'fill-extrusion';
  })[0].id;
}

var searchBox = new tt.plugins.SearchBox(tt.services, {
  searchOptions: { key: KEY, center: map.getCenter(), limit: 4 },
});
map.addControl(searchBox, 'top-left');
searchBox.on('tomtom.searchbox.resultselected', function (event) {
  var start = event.data.result.position;
  new tt.Marker({ width: 36, height: 54 }).setLngLat(start).addTo(map);
  void tt.services
    .calculateRoute({ key: KEY, locations: [start, SHOPS[1].position] })
    .then(function (response) {
      map.addLayer(
        {
          id: 'route',
          type: 'line',
          source: { type: 'geojson', data: response.toGeoJson() },
          paint: { 'line-color': '#2257d6', 'line-width': 5 },
        },
        firstBuildingLayer(),
      );
      SHOPS[1].marker.togglePopup();
      document.getElementById('trip').textContent = response.routes[0].summary.lengthInMeters + ' m';
    });
});
