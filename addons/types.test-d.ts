// Compiled, not run, against the built declarations.
import { expectTypeOf } from 'vitest';
import { type Failure, geocode, type Place, routing, type Routes } from 'waychain';
import { searchControl } from 'waychain/search-box';
import tt, { type LngLat, SearchBox, services } from 'waychain/v6';

const box = document.createElement('waychain-search');
box.chain = geocode().bestResult(true);
box.labels = { noResults: 'Nada' };
expectTypeOf(box.place).toEqualTypeOf<Place | null>();
box.addEventListener('waychain-select', ({ detail }) => expectTypeOf(detail.place).toEqualTypeOf<Place>());
document.addEventListener('waychain-failure', ({ detail }) =>
  expectTypeOf(detail.error).toEqualTypeOf<Failure>(),
);
searchControl({ key: 'k', countrySet: 'UY', position: 'topright' });
// @ts-expect-error A route is no search.
box.chain = routing();
// @ts-expect-error No such option.
searchControl({ contrySet: 'UY' });

const { results } = await tt.services.fuzzySearch({ key: 'k', query: 'a', center: [4, 52], lenguage: 'it' });
expectTypeOf(results[0]!.position).toEqualTypeOf<LngLat>();
expectTypeOf((await services.geocode({ bestResult: true }))?.position).toEqualTypeOf<LngLat | undefined>();
const route = await services.calculateRoute({ locations: [results[0]!.position, [4, 52]] }).go();
expectTypeOf(route.routes[0]!.legs[0]!.points).toEqualTypeOf<LngLat[]>();
expectTypeOf(route.toGeoJson()).toEqualTypeOf<Routes>();
expectTypeOf(
  (await services.calculateRoute({ batchItems: [{}] })).summary.totalRequests,
).toEqualTypeOf<number>();
new SearchBox(services).on('tomtom.searchbox.resultselected', ({ data }) =>
  expectTypeOf(data.result.position).toEqualTypeOf<LngLat>(),
);
// @ts-expect-error A wrong choice.
void services.calculateRoute({ travelMode: 'rocket' });
