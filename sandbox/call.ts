import type { LatLon } from './data/format.js';
import { refuseUnless, notImplemented } from './refusal.js';
import type { World } from './world.js';

/** A request, or an item of a batch, as an endpoint sees it. */
export interface Call {
  /** The decoded part of the path that holds the query, the positions or an id. */
  subject: string;
  params: URLSearchParams;
  /** Parsed, but not checked. Empty on a GET. */
  body: Record<string, unknown>;
  headers: Headers;
  world: World;
}

export function numberParam({ params }: Call, name: string, min: number, max: number): number | undefined {
  const text = params.get(name);
  if (text === null) return undefined;
  refuseUnless(
    text && +text >= min && +text <= max,
    `Invalid value '${text}' for '${name}': it must be from ${min} to ${max}`,
  );
  return +text;
}

export function integerParam(call: Call, name: string, min: number, max: number): number | undefined {
  const value = numberParam(call, name, min, max);
  refuseUnless(
    !value || Number.isInteger(value),
    `Invalid value '${value}' for '${name}': it must be a whole number`,
  );
  return value;
}

export const listParam = ({ params }: Call, name: string): string[] | undefined =>
  params
    .get(name)
    ?.toLowerCase()
    .match(/"[^"]*"|[^,]+/g)
    ?.map((item) => item.replaceAll('"', ''));

export const isOn = ({ params }: Call, name: string): boolean => params.get(name) === 'true';

export function toPosition(lat: unknown, lon: unknown): LatLon {
  refuseUnless(
    typeof lat === 'number' && typeof lon === 'number' && Math.abs(lat) <= 90 && Math.abs(lon) <= 180,
    'Invalid position: latitude must be from -90 to 90, and longitude from -180 to 180',
  );
  return { lat, lon };
}

export function parsePosition(text: unknown): LatLon {
  const parts = typeof text === 'string' ? text.split(',') : [];
  refuseUnless(parts.length === 2 && parts.every(Boolean), 'Invalid position: expected lat,lon');
  return toPosition(Number(parts[0]), Number(parts[1]));
}

/** Follows a path into JSON that may have any shape. */
export const dig = (json: unknown, ...path: string[]): unknown =>
  path.reduce((value, name) => (value as Record<string, unknown> | undefined)?.[name], json);

export const routingPosition = (json: unknown): LatLon =>
  toPosition(dig(json, 'latitude'), dig(json, 'longitude'));

export function listIn(json: unknown, ...path: string[]): unknown[] {
  const list = dig(json, ...path);
  refuseUnless(Array.isArray(list), `'${path.join('.')}' must be an array`);
  return list;
}

/** Answers 501 if one of the named parameters asks for something. */
export function refuseWithoutData({ params }: Call, names: string[]): void {
  const asked = names.find((name) => !/^(off|false|none|)$/i.test(params.get(name) ?? ''));
  if (asked) throw notImplemented(`has no data for ${asked}`);
}
