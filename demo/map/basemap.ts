import { type Bounds, bounds, type Coords, GridLayer, point } from 'leaflet';
import type { Basemap, Shape } from './basemap-format.js';
import { type Label, placeLabels } from './labels.js';
import { type Pixel, project } from './projection.js';

const TILE = 256;
const LAND = '#f3f1ec';
const AREAS = { sand: '#f3e9cc', parks: '#d3e6c8', water: '#c5dde8', buildings: '#e4e0d8' };
const FIRST_BUILDING_ZOOM = 15;

/** From the lowest to the highest. The width is in pixels at zoom 16. */
const ROADS = {
  path: { width: 2, fill: '#fdfcfa', edge: '#e3dfd6' },
  street: { width: 6, fill: '#ffffff', edge: '#dedad1' },
  avenue: { width: 9, fill: '#fff7de', edge: '#e2d6b2' },
  main: { width: 11, fill: '#fde7b0', edge: '#e0c488' },
};

interface Figure {
  parts: Pixel[][];
  box: Bounds;
}

function toFigure(shapes: Shape[]): Figure {
  const parts = shapes.map((shape) => shape.map(project));
  return { parts, box: bounds(parts.flat().map(({ x, y }) => point(x, y))) };
}

/** The city, drawn on canvas tiles from the same data as the sandbox. It needs no tile server. */
export class CityLayer extends GridLayer {
  private readonly extent: Figure[];
  private readonly land: Figure[];
  private readonly areas: [cover: keyof typeof AREAS, Figure[]][];
  private readonly roads: [rank: keyof typeof ROADS, Figure[]][];
  private readonly labels: Label[][] = [];

  constructor(private readonly data: Basemap) {
    super({
      attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
    });
    this.extent = [toFigure([data.extent])];
    this.land = [toFigure(data.land)];
    this.areas = (Object.keys(AREAS) as (keyof typeof AREAS)[]).map((cover) => [
      cover,
      data.areas[cover].map(toFigure),
    ]);
    this.roads = (Object.keys(ROADS) as (keyof typeof ROADS)[]).map((rank) => [
      rank,
      data.roads.filter((road) => road.rank === rank).map(({ line }) => toFigure([line])),
    ]);
  }

  protected override createTile({ x: column, y: row, z: zoom }: Coords): HTMLElement {
    const canvas = document.createElement('canvas');
    canvas.width = canvas.height = TILE * devicePixelRatio;
    const pen = canvas.getContext('2d')!;
    pen.scale(canvas.width / TILE, canvas.width / TILE);
    pen.lineCap = pen.lineJoin = 'round';

    const scale = 2 ** zoom;
    const [left, top] = [column * TILE, row * TILE];
    // With a margin, for what is wide enough to reach in from outside.
    const view = bounds([left / scale, top / scale], [(left + TILE) / scale, (top + TILE) / scale]).pad(0.7);
    const trace = (figures: Figure[]) => {
      const path = new Path2D();
      for (const { parts } of figures.filter(({ box }) => box.intersects(view))) {
        for (const part of parts)
          part.forEach(({ x, y }, i) => path[i ? 'lineTo' : 'moveTo'](x * scale - left, y * scale - top));
      }
      return path;
    };
    const fill = (path: Path2D, colour: string) => {
      pen.fillStyle = colour;
      pen.fill(path);
    };
    const stroke = (path: Path2D, colour: string, width: number) => {
      pen.strokeStyle = colour;
      pen.lineWidth = width;
      pen.stroke(path);
    };

    const growth = 1.7 ** (zoom - 16);
    fill(trace(this.extent), AREAS.water);
    const land = trace(this.land);
    fill(land, LAND);
    stroke(land, LAND, 40 * 2 ** (zoom - 16));
    for (const [cover, figures] of this.areas) {
      if (cover !== 'buildings' || zoom >= FIRST_BUILDING_ZOOM) fill(trace(figures), AREAS[cover]);
    }
    const roads = this.roads.map(([rank, figures]) => ({ ...ROADS[rank], path: trace(figures) }));
    for (const road of roads) stroke(road.path, road.edge, road.width * growth + Math.min(1.5, 3 * growth));
    for (const road of roads) stroke(road.path, road.fill, road.width * growth);

    for (const label of (this.labels[zoom] ??= placeLabels(this.data, zoom))) {
      if (view.contains([label.x / scale, label.y / scale])) write(pen, label, left, top);
    }
    return canvas;
  }
}

function write(
  pen: CanvasRenderingContext2D,
  { text, x, y, angle, font, colour }: Label,
  left: number,
  top: number,
) {
  pen.save();
  pen.translate(x - left, y - top);
  pen.rotate(angle);
  Object.assign(pen, {
    font,
    fillStyle: colour,
    strokeStyle: '#ffffffd9',
    lineWidth: 3,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  pen.strokeText(text, 0, 0);
  pen.fillText(text, 0, 0);
  pen.restore();
}
