importScripts('dist/tomtom.min.js');

tomtom.configure({ baseUrl: location.search.slice(1), key: 'key' });
tomtom.reverseGeocode({ position: [-34.9127, -56.1575] }).go(function (result) {
  postMessage(result.address.streetName);
});
