// Compiled, not run, against the built declarations. Each @ts-expect-error fails if its line compiles.
import type { FeatureCollection } from 'geojson';
import { expectTypeOf } from 'vitest';
import tomtom, {
  type BatchItem,
  Chain,
  type Failure,
  fuzzySearch,
  geocode,
  paginate,
  type Place,
  type Places,
  reverseGeocode,
  type ReverseResult,
  routing,
  toGeoJSON,
  typeahead,
} from 'waychain';

const config = Chain(
  {
    city: {
      name: 'bestCity',
      validator(city: unknown) {
        if (typeof city !== 'string') throw new Error('Not a city');
        return city;
      },
      converter: (city) => city.length,
    },
    open: { defaultValue: () => true },
  },
  async (properties) => properties.bestCity,
);
expectTypeOf(config.city()).toEqualTypeOf<number | undefined>();
expectTypeOf(config.city('Torun').open(null).clone().go()).toEqualTypeOf<Promise<number | undefined>>();
expectTypeOf(config.go(() => {})).toEqualTypeOf<undefined>();
expectTypeOf(new Chain({}, (_, callback: (n: number) => void) => callback(1)).go()).toEqualTypeOf<
  Promise<number>
>();
config.open(false);
const unannotated = Chain({
  city: {
    validator(city) {
      if (typeof city !== 'string') throw new Error('Not a city');
      return city;
    },
    converter: (city) => city.toLowerCase(),
    defaultValue: () => 'Lodz',
  },
  size: { validator: (size) => Number(size) },
  label: { converter: (label: string) => label.length },
  callback: (result: unknown) => console.log(result),
});
expectTypeOf(unannotated.size(2).label('a').label()).toEqualTypeOf<number | undefined>();
expectTypeOf(unannotated.city('Torun').city()).toEqualTypeOf<string | undefined>();
// @ts-expect-error The validator gives a string.
config.city(5);
// @ts-expect-error No such field.
config.set({ town: 'Torun' });

expectTypeOf(await fuzzySearch().query('pizza').go()).toEqualTypeOf<Places>();
expectTypeOf(await fuzzySearch().bestResult(true).limit(3).go()).toEqualTypeOf<Place | undefined>();
expectTypeOf(await fuzzySearch({ bestResult: true }).go()).toEqualTypeOf<Place | undefined>();
expectTypeOf(await fuzzySearch({ bestResult: true }).set({ bestResult: false }).go()).toEqualTypeOf<Places>();
expectTypeOf(
  await fuzzySearch()
    .bestResult(Math.random() > 0.5)
    .go(),
).toEqualTypeOf<Places | Place | undefined>();
expectTypeOf(await geocode([{ query: 'a' }]).go()).toEqualTypeOf<BatchItem<Places>[]>();
expectTypeOf(
  await geocode([{ query: 'a' }])
    .bestResult(true)
    .go(),
).toEqualTypeOf<BatchItem<Place | undefined>[]>();
expectTypeOf(await reverseGeocode().go()).toEqualTypeOf<ReverseResult | undefined>();
expectTypeOf(await reverseGeocode().limit(3).go()).toEqualTypeOf<ReverseResult[]>();
expectTypeOf(await typeahead(fuzzySearch())('piz')).toEqualTypeOf<Place[]>();
expectTypeOf(paginate(fuzzySearch())).toEqualTypeOf<AsyncIterable<Place>>();
expectTypeOf(routing().travelMode()).toExtend<string | undefined>();
fuzzySearch().go(
  (places) => expectTypeOf(places).toEqualTypeOf<Places>(),
  (error) => expectTypeOf(error).toEqualTypeOf<Failure>(),
);

geocode([]).onProgress((done) => expectTypeOf(done).toEqualTypeOf<number>());
fuzzySearch().callback((found) => expectTypeOf(found).toEqualTypeOf<Places>());
expectTypeOf(fuzzySearch().limit('3').limit()).toEqualTypeOf<number | undefined>();

expectTypeOf(await geocode(['a', { query: 'b' }]).go()).toEqualTypeOf<BatchItem<Places>[]>();
expectTypeOf(await reverseGeocode([[1, 2], { lat: 1, lng: 2 }]).go()).toEqualTypeOf<
  BatchItem<ReverseResult | undefined>[]
>();
expectTypeOf(await tomtom.placeById().go()).toEqualTypeOf<Place | undefined>();
geocode(['a'])
  .bestResult(true)
  .resume([])
  .onResult((result, index) =>
    expectTypeOf([result, index] as const).toEqualTypeOf<readonly [BatchItem<Place | undefined>, number]>(),
  );
tomtom
  .matrixRouting()
  .origins([1, 2])
  .onResult((_, index) => expectTypeOf(index).toExtend<[number, number]>());
fuzzySearch({ lat: 1, lon: 2, unwrapBbox: true });
// @ts-expect-error A route has no main value.
routing(['1,2:3,4']);
// @ts-expect-error A route has no centre.
routing({ lat: 1, lon: 2 });

// Results feed the next call, and a map.
const places = await tomtom.fuzzySearch().go();
const route = await routing()
  .locations([places[0]!, [52, 4], '52,4'])
  .go();
tomtom.alongRouteSearch().route(route);
tomtom.geometrySearch().geometryList(await tomtom.reachableRange().go());
fuzzySearch(fuzzySearch().center([1, 2]).boundingBox(places[0]!).toJSON());
routing(routing().toJSON());
expectTypeOf(route).toExtend<FeatureCollection>();
expectTypeOf(
  toGeoJSON(await geocode([{ query: 'a' }]).go()).features[0]!.properties.id,
).toEqualTypeOf<string>();

// @ts-expect-error A wrong option name.
fuzzySearch({ qeury: 'a' });
// @ts-expect-error A wrong option name, in a batch.
geocode([{ qeury: 'a' }]);
// @ts-expect-error Another service's option.
geocode().categorySet(7315);
// @ts-expect-error A wrong choice.
routing().travelMode('rocket');
// @ts-expect-error A wrong choice in a list.
routing().avoid(['hills']);
// @ts-expect-error Half a point.
fuzzySearch().center({ lat: 1 });
// @ts-expect-error The result is a list.
expectTypeOf(places.position);
// @ts-expect-error The item may have failed.
expectTypeOf((await geocode([{ query: 'a' }]).go())[0]!.length);
// @ts-expect-error Traffic has no batches.
tomtom.trafficIncidents([{ ids: 'a' }]);
// @ts-expect-error Only a batch or a matrix has progress.
geocode().onProgress(() => {});
// @ts-expect-error A geometry search has no pages.
paginate(tomtom.geometrySearch());
