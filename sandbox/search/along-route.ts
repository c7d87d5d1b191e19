import { type Call, dig, integerParam, isOn, listIn, refuseWithoutData, toPosition } from '../call.js';
import type { LatLon } from '../data/format.js';
import { between, crossesBox, isInBox, metresBetween, stepsTo } from '../geo.js';
import { insist } from '../refusal.js';
import { type Node, snap } from '../routing/network.js';
import { type Effort, flood, reachesOf } from '../routing/paths.js';
import { readProfile } from '../routing/profile.js';
import { municipality } from './catalogue.js';
import { findPlaces } from './find.js';
import { resultOf } from './results.js';
import { rank, search, summaryOf } from './search.js';

/** Metres: a point of the route further than this from a road is not on it. */
const ON_ROAD = 60;
/** Metres a second, where the line does not follow an edge of the map. */
const OFF_ROAD_SPEED = 7;

const car = readProfile({ subject: '', params: new URLSearchParams(), body: {} }, {});

/** The points of a segment that may be in the city. Halving keeps a segment across the world cheap. */
function pointsInCity(from: LatLon, to: LatLon): LatLon[] {
  if (!crossesBox(from, to, municipality.box!)) return [to];
  if (metresBetween(from, to) < 20_000) return stepsTo(from, to, ON_ROAD);
  const middle = between(from, to, 0.5);
  return [...pointsInCity(from, middle), ...pointsInCity(middle, to)];
}

/** The road nodes on the route, with how far along it each is. */
function follow(points: LatLon[]): Map<Node, Effort> {
  const passed = new Map<Node, Effort>();
  const along = { metres: 0, seconds: 0 };
  let last = { position: points[0]!, node: undefined as Node | undefined };
  for (const position of points.flatMap((point, i) => (i ? pointsInCity(points[i - 1]!, point) : point))) {
    const node = isInBox(position, municipality.box!) ? snap(position, 'car', ON_ROAD) : undefined;
    const edge = last.node?.leaving.find(({ to }) => to === node);
    const metres = metresBetween(last.position, position);
    along.metres += metres;
    along.seconds += edge ? car.seconds(edge) : metres / OFF_ROAD_SPEED;
    if (node && !passed.has(node)) passed.set(node, { ...along });
    last = { position, node };
  }
  return passed;
}

export function searchAlongRoute(call: Call): object {
  refuseWithoutData(call, ['spreadingMode']);
  const points = listIn(call.body, 'route', 'points').map((point) =>
    toPosition(dig(point, 'lat'), dig(point, 'lon')),
  );
  insist(points[1], 'A route needs at least 2 points');
  const longest = integerParam(call, 'maxDetourTime', 0, 3600);
  insist(longest !== undefined, "'maxDetourTime' is required");
  const limit = integerParam(call, 'limit', 1, 20) ?? 10;
  const sortBy = call.params.get('sortBy') ?? 'detourTime';
  insist(
    sortBy === 'detourTime' || sortBy === 'detourDistance' || sortBy === 'detourOffset',
    "Invalid 'sortBy'",
  );
  const found = search(call, findPlaces);

  const route = follow(points);
  const hits = rank(found.hits, undefined);
  const stops = hits.map(({ entry }) => snap(entry.position, 'car'));
  const [there, back] = (['leaving', 'arriving'] as const).map((direction) =>
    reachesOf(
      new Set(stops),
      flood([...route.keys()], car, ({ seconds }) => seconds <= longest, direction),
    ),
  );
  const detours = hits.flatMap((hit, i) => {
    const [out, home] = [there!.get(stops[i]), back!.get(stops[i])];
    if (!out || !home) return [];
    const [left, rejoined] = [route.get(out.start)!, route.get(home.start)!];
    // The stretch of the route between leaving and rejoining it is saved, or driven twice.
    const extra = (measure: keyof Effort) =>
      Math.max(0, Math.round(out[measure] + home[measure] - (rejoined[measure] - left[measure])));
    const detour = {
      hit,
      detourTime: extra('seconds'),
      detourDistance: extra('metres'),
      detourOffset: Math.round(left.metres),
    };
    return detour.detourTime <= longest ? detour : [];
  });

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
