import type { LatLon } from '../data/format.js';
import type { Roads, Travel } from '../world.js';

/** Up to this many waypoints every order is tried. With more, the order is good but may not be the best. */
const MOST_TRIED_WHOLE = 7;

type Order = number[];

function* everyOrder(items: Order): Generator<Order> {
  if (items.length < 2) yield items;
  else
    for (const [at, item] of items.entries())
      for (const rest of everyOrder(items.toSpliced(at, 1))) yield [item, ...rest];
}

/** The orders that are one moved waypoint, or one reversed stretch, away. */
function* neighbours(order: Order): Generator<Order> {
  for (const [from, item] of order.entries()) {
    for (const to of order.keys()) {
      yield order.toSpliced(from, 1).toSpliced(to, 0, item);
      if (to > from) yield order.toSpliced(from, to - from + 1, ...order.slice(from, to + 1).reverse());
    }
  }
}

/** The indexes of the stops between the first and the last, in the order that costs least. */
export function bestOrder(stops: LatLon[], travel: Travel, roads: Roads): Order {
  const costs = roads.trips(stops, stops, travel).map((row) => row.map((trip) => trip?.cost ?? Infinity));
  const costOf = (order: Order) =>
    [...order, stops.length - 1].reduce((sum, stop, at) => sum + costs[order[at - 1] ?? 0]![stop]!, 0);

  function cheapest(first: Order, others: Iterable<Order>): Order {
    let best = { order: first, cost: costOf(first) };
    for (const order of others) {
      const cost = costOf(order);
      if (cost < best.cost) best = { order, cost };
    }
    return best.order;
  }

  const given = Array.from(stops.keys()).slice(1, -1);
  if (given.length <= MOST_TRIED_WHOLE) return cheapest(given, everyOrder(given));
  let order = nearestFirst(given, costs);
  for (;;) {
    const better = cheapest(order, neighbours(order));
    if (better === order) return cheapest(given, [order]);
    order = better;
  }
}

function nearestFirst(waypoints: Order, costs: number[][]): Order {
  const left = [...waypoints];
  const order: Order = [];
  while (left.length) {
    const from = costs[order.at(-1) ?? 0]!;
    order.push(left.sort((a, b) => from[a]! - from[b]!).shift()!);
  }
  return order;
}
