import type { Basemap } from './basemap-format.js';
import { type Pixel, project } from './projection.js';

export interface Label extends Pixel {
  text: string;
  angle: number;
  font: string;
  colour: string;
}

const FAMILY = 'Inter, system-ui, sans-serif';
const FIRST_ZOOM = { main: 15, avenue: 15, street: 16, path: 18 };
const LAST_DISTRICT_ZOOM = 15;
/** Pixels: the side of the cells that labels claim, and the least distance between two of one name. */
const CELL = 12;
const REPEAT = 300;

const distance = (a: Pixel, b: Pixel) => Math.hypot(b.x - a.x, b.y - a.y);

/** The stretches of a line that are straight enough to write on. */
function straightRuns(line: Pixel[]): [Pixel, Pixel][] {
  const runs: [Pixel, Pixel][] = [];
  let [start, length] = [line[0]!, 0];
  line.slice(1).forEach((point, i) => {
    const previous = line[i]!;
    length += distance(previous, point);
    if (length - distance(start, point) < 0.5) return;
    runs.push([start, previous]);
    [start, length] = [previous, distance(previous, point)];
  });
  return [...runs, [start, line.at(-1)!]];
}

/** Places the names for the whole city at one zoom, so that neighbouring tiles agree. */
export function placeLabels({ roads, districts }: Basemap, zoom: number): Label[] {
  const ruler = document.createElement('canvas').getContext('2d')!;
  const scaled = ({ x, y }: Pixel) => ({ x: x * 2 ** zoom, y: y * 2 ** zoom });
  const labels: Label[] = [];
  const claimed = new Set<string>();
  const byText = new Map<string, Label[]>();

  function tryLabel(label: Label, room: number) {
    const namesakes = byText.get(label.text) ?? [];
    if (namesakes.some((other) => distance(other, label) < REPEAT)) return;
    if (ruler.font !== label.font) ruler.font = label.font;
    const { width } = ruler.measureText(label.text);
    if (width > room) return;
    const [cos, sin] = [Math.cos(label.angle), Math.sin(label.angle)];
    const cells: string[] = [];
    for (let along = -width / 2 - 4; along < width / 2 + 8; along += CELL / 2) {
      for (const aside of [-5, 5]) {
        cells.push(
          `${Math.floor((label.x + along * cos - aside * sin) / CELL)} ${Math.floor((label.y + along * sin + aside * cos) / CELL)}`,
        );
      }
    }
    if (cells.some((cell) => claimed.has(cell))) return;
    for (const cell of cells) claimed.add(cell);
    byText.set(label.text, [...namesakes, label]);
    labels.push(label);
  }

  for (const { name, at } of zoom <= LAST_DISTRICT_ZOOM ? districts : []) {
    const style = { angle: 0, font: `600 ${zoom < 14 ? 10 : 12}px ${FAMILY}`, colour: '#66727a' };
    tryLabel({ ...scaled(project(at)), text: name.toUpperCase(), ...style }, Infinity);
  }
  for (const [rank, firstZoom] of Object.entries(FIRST_ZOOM)) {
    for (const road of zoom >= firstZoom ? roads : []) {
      if (road.rank !== rank || !road.name) continue;
      const text = road.name.replace(/^Avenida /, 'Av. ').replace(/^Doctor /, 'Dr. ');
      for (const [from, to] of straightRuns(road.line.map((spot) => scaled(project(spot))))) {
        const room = distance(from, to);
        const spots = Math.ceil(room / (REPEAT / 2));
        for (let spot = 0; spot < spots; spot++) {
          const share = (spot + 0.5) / spots;
          const at = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
          // atan, and not atan2, keeps the text the right way up.
          const angle = Math.atan((to.y - from.y) / (to.x - from.x));
          tryLabel(
            { ...at, text, angle, font: `11px ${FAMILY}`, colour: '#555f66' },
            2 * room * Math.min(share, 1 - share) + 16,
          );
        }
      }
    }
  }
  return labels;
}
