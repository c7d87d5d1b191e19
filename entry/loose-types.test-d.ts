// Compiled without `strict`, as Next.js sets a project up. Each @ts-expect-error fails if its line compiles.
import tomtom, {
  fuzzySearch,
  geocode,
  paginate,
  type Place,
  type Places,
  reverseGeocode,
  type ReverseResult,
  toGeoJSON,
  typeahead,
} from 'waychain';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** vitest's `expectTypeOf` needs `strict` itself. */
declare function typeOf<Got>(value: Got): {
  is<Wanted>(...mismatch: Same<Got, Wanted> extends true ? [] : [Got]): void;
};

typeOf(await geocode().query('a').go()).is<Places>();
typeOf(await geocode({ query: 'a' }).go()).is<Places>();
typeOf(await geocode().set({ query: 'a' }).go()).is<Places>();
typeOf(await geocode().bestResult(false).go()).is<Places>();
typeOf(await geocode({ bestResult: true }).go()).is<Place>();
typeOf(await geocode().bestResult(true).set({ query: 'a' }).go()).is<Place>();
typeOf(await reverseGeocode().position([1, 2]).go()).is<ReverseResult>();
typeOf(await reverseGeocode({ position: [1, 2] }).go()).is<ReverseResult>();
typeOf(await reverseGeocode().limit(1).go()).is<ReverseResult>();
typeOf(await reverseGeocode().limit(3).go()).is<ReverseResult[]>();
typeOf(await typeahead(fuzzySearch())('piz')).is<Place[]>();
typeOf(paginate(fuzzySearch())).is<AsyncIterable<Place>>();
typeOf(fuzzySearch().limit(3).limit()).is<number>();
// @ts-expect-error The check itself can fail.
typeOf(await geocode().go()).is<Place>();

for (const row of await geocode(['a', { query: 'b' }]).go()) {
  if (row.error) typeOf(row.error.message).is<string>();
  else typeOf(row[0]).is<Place>();
}
const best = await geocode(['a']).bestResult(true).go();
for (const row of best) if (!row?.error) typeOf(row?.position.lat).is<number>();
typeOf(toGeoJSON(best).features[0].properties.id).is<string>();
for (const row of await reverseGeocode([[1, 2]]).go()) typeOf(row.position).is<string>();

const [[cell]] = await tomtom.matrixRouting().go();
if (!cell.error) typeOf(cell.routeSummary.lengthInMeters).is<number>();

// @ts-expect-error A wrong option name.
fuzzySearch({ qeury: 'a' });
