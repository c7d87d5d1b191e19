// ES5, for an engine without Promise and fetch.
tomtom.configure({ baseUrl: location.search.slice(1), key: 'key' });

var theatre = [-34.9078, -56.2011];
var stadium = '-34.8945, -56.1528';

function nameOf(error) {
  return error.name;
}

function lengthOf(list) {
  return list.length;
}

var steps = {
  callback: function () {
    return new Promise(function (resolve, reject) {
      tomtom
        .fuzzySearch()
        .query('estadio centenaro')
        .go(function (places) {
          resolve(places[0].poi.name);
        }, reject);
    });
  },
  route: function () {
    return tomtom
      .routing({ locations: [theatre, stadium], routeRepresentation: 'encodedPolyline' })
      .go()
      .then(function (routes) {
        return [routes.features[0].geometry.type, routes.features[0].geometry.coordinates.length > 50];
      });
  },
  post: function () {
    return tomtom
      .reachableRange({ origin: stadium, timeBudgetInSec: 300 })
      .go()
      .then(function (range) {
        return tomtom.geometrySearch({ query: 'pizza', geometryList: range }).go();
      })
      .then(function (places) {
        return tomtom.toGeoJSON(places).features.length > 0;
      });
  },
  outage: function () {
    var failures = 4;
    function failAtFirst(request) {
      return failures-- > 0 ? Promise.resolve(new Response('{}', { status: 502 })) : fetch(request);
    }
    var saved = new Map();
    return tomtom
      .createClient({ baseUrl: location.search.slice(1), key: 'key', fetch: failAtFirst })
      .geocode(['Colonia 1329', 'Bulevar España 2603'])
      .journal(saved)
      .go()
      .then(function (rows) {
        return [rows.map(tomtom.matchQuality), saved.size];
      });
  },
  postal: function () {
    var street = { address: { streetName: 'Teasel Road', localName: 'Marlbury', countryCode: 'GB' } };
    var label = tomtom.postalAddress(street, 'Rose Cottage, flat 2, 17b teasel rd, marlbury ZZ4 1AB');
    return [label.line1, label.line2, label.postalCode];
  },
  stops: function () {
    var options = { serviceTime: 60 };
    return tomtom
      .routing({ locations: [theatre, stadium, theatre] })
      .go()
      .then(function (routes) {
        return [
          tomtom.routeStops(routes, options).length,
          tomtom.routeProgress(routes, theatre, null, options).nextStop.index,
        ];
      });
  },
  batch: function () {
    return tomtom
      .geocode([{ query: 'Bulevar España 2603' }, {}, { query: 'Colonia 1329' }])
      .bestResult(true)
      .go()
      .then(function (results) {
        return results.map(function (result) {
          return result.error ? result.error.name : result.type;
        });
      });
  },
  matrix: function () {
    return tomtom
      .nearbySearch({ center: theatre, limit: 11 })
      .go()
      .then(function (places) {
        return tomtom.matrixRouting({ origins: places, destinations: places }).go();
      })
      .then(function (matrix) {
        return [matrix.length, matrix[0].length, typeof matrix[0][10].routeSummary.lengthInMeters];
      });
  },
  pages: function () {
    var pages = tomtom.paginate(tomtom.fuzzySearch({ query: 'pizza', limit: 5 }))[Symbol.asyncIterator]();
    var ids = [];
    return (function take() {
      return pages.next().then(function (next) {
        return ids.push(next.value.id) < 12 ? take() : [ids.length, new Set(ids).size];
      });
    })();
  },
  typeahead: function () {
    var suggest = tomtom.typeahead(tomtom.fuzzySearch(), { delay: 10 });
    suggest('tea');
    return suggest('teatro sol').then(function (places) {
      return places[0].poi.name;
    });
  },
  inputs: function () {
    var search = tomtom.fuzzySearch({
      query: 'a',
      center: '34°54′S 56°10′30″W',
      geobias: 'point:1,2',
      language: 'es-UY',
    });
    var route = tomtom
      .createClient({ key: 'k' })
      .routing({ locations: '1,2:3,4', departAt: '2099-01-01 09:00' });
    return [tomtom.fuzzySearch(search.clone().toJSON()), route]
      .map(function (chain) {
        return /\?(.*)&key/.exec(chain.toRequest().url)[1];
      })
      .join(' ');
  },
  unknown: function () {
    try {
      return tomtom.geocode({ qeury: 'a' });
    } catch (error) {
      return error.message;
    }
  },
  retry: function () {
    return tomtom.geocode({ query: 'flaky xyzzy' }).go().then(lengthOf);
  },
  paced: function () {
    return tomtom.geocode({ query: 'limited xyzzy' }).go().then(lengthOf);
  },
  api: function () {
    return tomtom
      .routing({ locations: '52,4:53,5' })
      .go()
      .catch(function (error) {
        return [error.name, error instanceof tomtom.TomTomError, error instanceof Error, error.code];
      });
  },
  timeout: function () {
    return tomtom.geocode({ query: 'stall 1', timeout: 500 }).go().catch(nameOf);
  },
  abort: function () {
    var stop = new AbortController();
    setTimeout(function () {
      stop.abort();
    }, 500);
    return tomtom.geocode({ query: 'stall 2', signal: stop.signal }).go().catch(nameOf);
  },
};

var report = {};
Object.keys(steps)
  .reduce(function (earlier, name) {
    return earlier
      .then(steps[name])
      .catch(String)
      .then(function (value) {
        report[name] = value;
      });
  }, Promise.resolve())
  .then(function () {
    document.getElementById('report').textContent = JSON.stringify(report);
  }, console.error);
