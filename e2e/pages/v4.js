var api = location.search.slice(1);
var report = {};

function finish(name, value) {
  report[name] = value;
  if (Object.keys(report).length === 5)
    document.getElementById('report').textContent = JSON.stringify(report);
}

tomtom.configure({ baseUrl: api });
tomtom.setProductInfo('Store locator', '1.0');
tomtom.searchKey('search-key');
tomtom.routingKey('routing-key');

var returned = tomtom
  .fuzzySearch()
  .query('estadio centenaro')
  .bestResult(true)
  .go(function (place) {
    finish('place', place.poi.name);
    tomtom
      .routing({ locations: ['-34.9078,-56.2011', place] })
      .callback(function (routes) {
        finish('route', routes.features[0].geometry.type);
      })
      .go();
  });
finish('returned', typeof returned);

tomtom
  .routing()
  .locations('52.37,4.89:52.52,13.4')
  .go(
    function () {
      finish('failure', 'none');
    },
    function (error) {
      finish('failure', error.name + ' ' + error.code);
    }
  );

new Worker('worker.js?' + api).addEventListener('message', function (event) {
  finish('worker', event.data);
});
