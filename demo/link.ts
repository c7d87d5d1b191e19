// The demo's state, and format 1 of its links. People keep links, so a name here never changes its meaning.
import type { LatLon } from 'waychain';

export const TOOLS = { search: 'Search', route: 'Route', reach: 'Reach', bulk: 'Bulk' };
export const MODES = { car: 'Car', bicycle: 'Bicycle', pedestrian: 'Walk' };
export const NETWORKS = { good: 'Good', slow: 'Slow', flaky: 'Flaky', limited: 'Rate-limited' };
export const MAX_MINUTES = 30;

export type Network = keyof typeof NETWORKS;

export interface Stop extends LatLon {
  label: string;
}

export interface State {
  tool: keyof typeof TOOLS;
  network: Network;
  /** The id of the place whose card is open. */
  opened?: string;
  search: { query: string; near: LatLon; clicked?: LatLon };
  /** A stop that has not been picked yet is `undefined`. */
  route: { stops: (Stop | undefined)[]; mode: keyof typeof MODES; along: string };
  /** A link may hold any mode, though a range is always by car. */
  reach: { origin: Stop; minutes: number; mode: keyof typeof MODES; inside: string };
  bulk: { text: string; ending: string };
}

const examples = (): State => ({
  tool: 'search',
  network: 'good',
  search: { query: 'pizza', near: { lat: -34.9065, lon: -56.165 } },
  route: {
    stops: [
      { lat: -34.90779, lon: -56.20107, label: 'Teatro Solís' },
      { lat: -34.89453, lon: -56.15282, label: 'Estadio Centenario' },
    ],
    mode: 'car',
    along: 'café',
  },
  reach: {
    origin: { lat: -34.90648, lon: -56.19976, label: 'Plaza Independencia' },
    minutes: 4,
    mode: 'car',
    inside: 'museum',
  },
  bulk: {
    ending: '',
    text: [
      'Bulevar España 2603',
      'Av. 18 de Julio 1360',
      'Sarandí 600, Ciudad Vieja',
      'colonia 1329',
      'Avenida Brasil y Libertad',
      'Calle Falsa 123',
      'Constituyente 1467, Montevideo',
    ].join('\n'),
  },
});

const writePoint = (point: LatLon | Stop | undefined) =>
  point ? [point.lat, point.lon, ...('label' in point ? [point.label] : [])].join() : '';

function readStop(text: string | null): Stop | undefined {
  const [, lat, lon, label] = /^([-\d.]+),([-\d.]+)(?:,(.*))?$/s.exec(text ?? '') ?? [];
  const point = { lat: Number(lat), lon: Number(lon) };
  return Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180
    ? { ...point, label: label || `${lat}, ${lon}` }
    : undefined;
}

function readPoint(text: string | null): LatLon | undefined {
  const stop = readStop(text);
  return stop && { lat: stop.lat, lon: stop.lon };
}

/** The fragment that shows the open tool again. A fragment never reaches a server. */
export function toLink({ tool, network, opened, search, route, reach, bulk }: State): string {
  const own = {
    search: () => [
      ['q', search.query],
      ['near', writePoint(search.near)],
      ...(search.clicked ? [['at', writePoint(search.clicked)]] : []),
    ],
    route: () => [
      ...route.stops.map((stop) => ['stop', writePoint(stop)]),
      ['mode', route.mode],
      ['along', route.along],
    ],
    reach: () => [
      ['from', writePoint(reach.origin)],
      ['minutes', `${reach.minutes}`],
      ['mode', reach.mode],
      ['inside', reach.inside],
    ],
    bulk: () => [['lines', bulk.text], ...(bulk.ending ? [['add', bulk.ending]] : [])],
  }[tool]();
  const params = new URLSearchParams([
    ['v', '1'],
    ['tool', tool],
    ...(network === 'good' ? [] : [['network', network]]),
    ...own,
    ...(opened ? [['open', opened]] : []),
  ]);
  return `#${params.toString().replaceAll('%2C', ',')}`;
}

/** What is missing or damaged in the link comes from the examples. */
export function fromLink(fragment: string): State {
  const params = new URLSearchParams(fragment.replace(/^#/, ''));
  const oneOf = <Key extends string>(name: string, known: Record<Key, string>) =>
    (Object.keys(known) as Key[]).find((key) => key === params.get(name));
  const state = examples();
  const { search, route, reach, bulk } = state;

  state.tool = oneOf('tool', TOOLS) ?? state.tool;
  state.network = oneOf('network', NETWORKS) ?? state.network;
  search.query = params.get('q') ?? search.query;
  search.near = readPoint(params.get('near')) ?? search.near;
  search.clicked = readPoint(params.get('at'));
  if (params.getAll('stop').length > 1) route.stops = params.getAll('stop').map(readStop);
  route.along = params.get('along') ?? route.along;
  reach.origin = readStop(params.get('from')) ?? reach.origin;
  const minutes = Math.round(Number(params.get('minutes')));
  if (minutes >= 1) reach.minutes = Math.min(minutes, MAX_MINUTES);
  reach.inside = params.get('inside') ?? reach.inside;
  const travelling = state.tool === 'reach' ? reach : route;
  travelling.mode = oneOf('mode', MODES) ?? travelling.mode;
  bulk.text = params.get('lines') ?? bulk.text;
  bulk.ending = params.get('add') ?? '';
  state.opened = params.get('open') ?? undefined;
  return state;
}
