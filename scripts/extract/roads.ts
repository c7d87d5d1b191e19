import { type City, type LatLon, type Mode, pack, type Way } from '../../sandbox/data/format.js';
import { stepsTo } from '../../sandbox/geo.js';
import type { Feature } from './features.js';

/** Routes start and end at nodes, so a long block gets more of them. */
const NODE_SPACING = 70;

export const isRoad = ({ shape, tags }: Feature): boolean =>
  shape === 'line' && !!tags.highway && tags.highway !== 'construction';

function modesOf(tags: Feature['tags']): Mode[] {
  const isOpen = (tag: string, usually: boolean) =>
    tags[tag] ? tags[tag] !== 'no' : usually && !/^(no|private)$/.test(tags.access ?? '');
  const open = {
    car: isOpen('motor_vehicle', !/footway|pedestrian|path|steps|cycleway/.test(tags.highway!)),
    bicycle: isOpen('bicycle', !/footway|pedestrian|steps/.test(tags.highway!)),
    pedestrian: isOpen('foot', true),
  };
  return (Object.keys(open) as Mode[]).filter((mode) => open[mode]);
}

function avoidsOf(tags: Feature['tags']): string[] | undefined {
  const avoids = Object.entries({
    unpavedRoads: /^(unpaved|dirt|grass|gravel|compacted)$/.test(tags.surface ?? ''),
    tunnels: tags.tunnel === 'yes',
    tollRoads: tags.toll === 'yes',
    motorways: tags.highway!.startsWith('motorway'),
  }).flatMap(([name, applies]) => (applies ? name : []));
  return avoids.length ? avoids : undefined;
}

export function extractRoads(features: Feature[]): Pick<City, 'nodes' | 'ways'> {
  const nodes: City['nodes'] = [];
  const known = new Map<string, number>();
  const addNode = (position: LatLon) => nodes.push(pack(position)) - 1;
  const sharedNode = (position: LatLon) => {
    const key = `${position.lat},${position.lon}`;
    if (!known.has(key)) known.set(key, addNode(position));
    return known.get(key)!;
  };
  const ways = features.filter(isRoad).flatMap(({ tags, parts }) =>
    parts.map((line): Way => ({
      name: tags.name,
      kind: tags.highway!,
      modes: modesOf(tags),
      oneway: tags.oneway === 'yes' || undefined,
      limit: Number(tags.maxspeed) || undefined,
      avoids: avoidsOf(tags),
      nodes: line.flatMap((position, i) => [
        ...(i
          ? stepsTo(line[i - 1]!, position, NODE_SPACING)
              .slice(0, -1)
              .map(addNode)
          : []),
        sharedNode(position),
      ]),
    })),
  );
  return { nodes, ways };
}
