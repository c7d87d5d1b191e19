import { type Call, dig, integerParam, isOn, listIn, refuseWithoutData, toPosition } from '../call.js';
import { refuseUnless } from '../refusal.js';
import { readTravel } from '../routing/travel.js';
import { resultOf } from './results.js';
import { rank, search, summaryOf } from './search.js';

export function searchAlongRoute(call: Call): object {
  refuseWithoutData(call, ['spreadingMode']);
  const points = listIn(call.body, 'route', 'points').map((point) =>
    toPosition(dig(point, 'lat'), dig(point, 'lon')),
  );
  refuseUnless(points[1], 'A route needs at least 2 points');
  const longest = integerParam(call, 'maxDetourTime', 0, 3600);
  refuseUnless(longest !== undefined, "'maxDetourTime' is required");
  const limit = integerParam(call, 'limit', 1, 20) ?? 10;
  const sortBy = call.params.get('sortBy') ?? 'detourTime';
  refuseUnless(
    sortBy === 'detourTime' || sortBy === 'detourDistance' || sortBy === 'detourOffset',
    "Invalid 'sortBy'",
  );
  const { gazetteer, roads } = call.world;
  const found = search(call, gazetteer.findPlaces);

  const hits = rank(found.hits, undefined);
  const stops = hits.map(({ entry }) => entry.position);
  const car = readTravel({ ...call, params: new URLSearchParams(), body: {} }, {});
  const detours = roads.detours(points, stops, car, longest).flatMap((detour, i) => {
    if (!detour || Math.round(detour.seconds) > longest) return [];
    return {
      hit: hits[i]!,
      detourTime: Math.round(detour.seconds),
      detourDistance: Math.round(detour.metres),
      detourOffset: Math.round(detour.offset),
    };
  });
  if (!detours.length) call.world.onMiss?.();

  const results = detours
    .sort((a, b) => a[sortBy] - b[sortBy])
    .slice(0, limit)
    .map(({ hit, detourOffset, ...detour }) => ({
      ...resultOf(hit.entry, hit.score, call),
      ...detour,
      detourOffset: isOn(call, 'detourOffset') ? detourOffset : undefined,
    }));
  return { summary: summaryOf(call, found, results.length, results.length), results };
}
