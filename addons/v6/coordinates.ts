// v6 writes pairs longitude first, and waychain latitude first. Nothing here changes what the caller passed.

const CIRCLE = /^\s*circle\(([^,]*),([^,]*),([^,]*)\)\s*$/i;

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype;

const isCoordinate = (value: unknown) =>
  typeof value === 'number' || (typeof value === 'string' && !isNaN(+value));

/** Objects name their axes, but they may hold a pair that does not. */
function swapInside(value: unknown): unknown {
  if (!isPlainObject(value)) return value;
  const swapped = { ...value };
  for (const [name, swap] of Object.entries(INNER_PARTS))
    if (name in value) swapped[name] = swap(value[name]);
  return swapped;
}

function swapPoint(point: unknown): unknown {
  if (Array.isArray(point)) return [...point].reverse();
  if (typeof point !== 'string') return swapInside(point);
  const [, lng, lat, radius] = CIRCLE.exec(point) ?? [];
  if (radius) return `circle(${lat},${lng},${radius})`;
  // Text with letters, such as 52.4N 4.9E, says its own order.
  if (/[a-z]/i.test(point.replace(/\de-\d/g, ''))) return point;
  return (point.match(/[^\s,;()[\]]+/g) ?? []).reverse();
}

function swapPoints(points: unknown): unknown {
  if (typeof points === 'string')
    return points
      .split(/[:\n]/)
      .filter((point) => point.trim())
      .map(swapPoint);
  if (!Array.isArray(points)) return swapInside(points);
  return isCoordinate(points[0]) ? [swapPoint(points)] : points.map(swapPoint);
}

/** Four numbers are west, south, east, north in both. */
const swapBox = (box: unknown): unknown =>
  Array.isArray(box) && box.length === 2 ? box.map(swapPoint) : swapInside(box);

function swapBoxes(boxes: unknown): unknown {
  if (!Array.isArray(boxes)) return swapInside(boxes);
  const [first] = boxes;
  const isOneBox =
    isCoordinate(first) || (Array.isArray(first) && first.length === 2 && isCoordinate(first[0]));
  return (isOneBox ? [boxes] : boxes).map(swapBox);
}

const swapShapes = (shapes: unknown): unknown =>
  Array.isArray(shapes) ? shapes.map(swapInside) : swapInside(shapes);

const INNER_PARTS = {
  point: swapPoint,
  position: swapPoint,
  southWestCorner: swapPoint,
  northEastCorner: swapPoint,
  points: swapPoints,
  vertices: swapPoints,
  rectangles: swapBoxes,
};

/** By option: how to turn its value round. */
export const SWAPS: Record<string, ((value: unknown) => unknown) | undefined> = {
  center: swapPoint,
  position: swapPoint,
  origin: swapPoint,
  point: swapPoint,
  locations: swapPoints,
  route: swapPoints,
  supportingPoints: swapPoints,
  origins: swapPoints,
  destinations: swapPoints,
  boundingBox: swapBox,
  avoidAreas: swapBoxes,
  geometryList: swapShapes,
};
