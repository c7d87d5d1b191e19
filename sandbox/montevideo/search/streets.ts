import { type LatLon, unpack } from '../../data/format.js';
import { city } from '../../data/generated/city.js';
import { between, boxAround, metresBetween, middleOf, spatialIndex } from '../../geo.js';
import { nodes } from '../roads/network.js';
import type { Entry } from '../../search/entry.js';

interface Door {
  street: string;
  numbers: number[];
  position: LatLon;
}

/** A missing number is placed between neighbours that are at most this many numbers apart. */
const LONGEST_RANGE = 100;

const doorsByStreet = new Map(
  Object.entries(city.doors).map(([street, doors]) => [
    street,
    doors.map(([lat, lon, ...numbers]): Door => ({ street, numbers, position: unpack(lat, lon) })),
  ]),
);

export const nearestDoors = spatialIndex([...doorsByStreet.values()].flat());

function listStreets(): Entry[] {
  const courses = new Map<string, LatLon[]>();
  for (const { name, nodes: ids } of city.ways) {
    if (name) courses.set(name, [...(courses.get(name) ?? []), ...ids.map((id) => nodes[id]!.position)]);
  }
  for (const [name, doors] of doorsByStreet) {
    if (!courses.has(name))
      courses.set(
        name,
        doors.map(({ position }) => position),
      );
  }
  return [...courses].map(([name, points], index) => {
    const box = boxAround(points);
    const middle = middleOf(box);
    const position = points.reduce((best, point) =>
      metresBetween(point, middle) < metresBetween(best, middle) ? point : best,
    );
    return { type: 'Street', id: `street-${index}`, name, street: name, position, box };
  });
}

export const streets = listStreets();
export const streetsByName = new Map(streets.map((street) => [street.name, street]));

export const toAddress = (
  street: string,
  number: number,
  position: LatLon,
  type: Entry['type'] = 'Point Address',
): Entry => ({
  type,
  id: `${streetsByName.get(street)!.id}.${number}`,
  name: `${street} ${number}`,
  street,
  number: `${number}`,
  position,
});

/** The door with the number, or else the spot between its neighbours on the same side. */
export function findAddress(street: string, number: number): Entry | undefined {
  let below: [number, Door] | undefined;
  let above: [number, Door] | undefined;
  for (const door of doorsByStreet.get(street) ?? []) {
    for (const other of door.numbers) {
      if (other === number) return toAddress(street, number, door.position);
      if (other % 2 !== number % 2) continue;
      if (other < number && other > (below?.[0] ?? 0)) below = [other, door];
      if (other > number && other < (above?.[0] ?? Infinity)) above = [other, door];
    }
  }
  if (!below || !above || above[0] - below[0] > LONGEST_RANGE) return undefined;
  const position = between(below[1].position, above[1].position, (number - below[0]) / (above[0] - below[0]));
  return toAddress(street, number, position, 'Address Range');
}

function listCrossings(): Entry[] {
  const crossings = new Map<string, Entry>();
  for (const { id, position, leaving, arriving } of nodes) {
    const names = [...new Set([...leaving, ...arriving].flatMap(({ way }) => way.name ?? []))].sort();
    names.forEach((street, i) => {
      for (const crossStreet of names.slice(i + 1)) {
        const name = `${crossStreet} & ${street}`;
        // A street with two carriageways meets another twice; once is enough.
        if (crossings.has(name)) continue;
        crossings.set(name, {
          type: 'Cross Street',
          id: `crossing-${id}-${crossings.size}`,
          name,
          street,
          crossStreet,
          position,
        });
      }
    });
  }
  return [...crossings.values()];
}

export const crossings = listCrossings();
export const nearestCrossings = spatialIndex(crossings);
