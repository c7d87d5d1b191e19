const stores = [
  { name: 'Centro', position: { lat: -34.9035, lon: -56.1905 } },
  { name: 'Pocitos', position: { lat: -34.9127, lon: -56.1575 } },
  { name: 'Tres Cruces', position: { lat: -34.8935, lon: -56.1665 } },
];

const map = L.map('map').setView([-34.905, -56.175], 13);
L.tileLayer('https://tile.openstreetmap.org/{z}/{x}/{y}.png', {
  attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
}).addTo(map);

for (const { name, position } of stores) {
  L.circleMarker([position.lat, position.lon], { color: 'darkorange' })
    .bindTooltip(name, { permanent: true, direction: 'right' })
    .addTo(map);
}

async function nearestStore(from, signal) {
  const [cells] = await tomtom.matrixRouting().origins([from]).destinations(stores).signal(signal).go();
  const times = cells.map((cell) => cell.routeSummary?.travelTimeInSeconds ?? Infinity);
  const shortest = Math.min(...times);
  return shortest < Infinity ? stores[times.indexOf(shortest)] : undefined;
}

const answer = document.querySelector('#answer');
const steps = document.querySelector('#steps');
const line = L.geoJSON().addTo(map);

async function showRoute(from, store, signal) {
  const route = await tomtom.routing().locations([from, store]).instructionsType('text').signal(signal).go();
  const start = L.circleMarker([from.position.lat, from.position.lon], { fillOpacity: 1, radius: 7 });
  line.addData(route).addLayer(start.bindTooltip('You', { permanent: true, direction: 'left' }));
  map.fitBounds(line.getBounds(), { padding: [50, 50] });

  const { formatDistance } = tomtom.unitFormatConverter;
  const { lengthInMeters, travelTimeInSeconds } = route.features[0].properties.summary;
  answer.textContent = `${store.name}: ${formatDistance(lengthInMeters)}, ${tomtom.formatDuration(travelTimeInSeconds)} by car`;

  for (const { properties: step } of tomtom.routeSteps(route).features) {
    const item = document.createElement('li');
    item.textContent = step.lengthInMeters
      ? `${step.message} (${formatDistance(step.lengthInMeters)})`
      : step.message;
    steps.append(item);
  }
}

let lastSearch;

function clearAnswer() {
  lastSearch?.abort();
  line.clearLayers();
  steps.replaceChildren();
  answer.textContent = '';
}

document.addEventListener('waychain-clear', clearAnswer);

document.addEventListener('waychain-select', async ({ detail: { place } }) => {
  clearAnswer();
  lastSearch = new AbortController();
  const { signal } = lastSearch;

  answer.textContent = 'Looking…';
  try {
    const store = await nearestStore(place, signal);
    if (store) await showRoute(place, store, signal);
    else answer.textContent = 'None of our stores can be reached by car from there.';
  } catch (error) {
    if (signal.aborted) return;
    console.error(error);
    answer.textContent = 'We could not work out the way just now. Please try again.';
  }
});
