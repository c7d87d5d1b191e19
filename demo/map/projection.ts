import { CRS, latLng } from 'leaflet';
import type { Spot } from './basemap-format.js';

/** Pixels at zoom 0. Times 2 to the power of the zoom, they are pixels at that zoom. */
export interface Pixel {
  x: number;
  y: number;
}

export const project = (spot: Spot): Pixel => CRS.EPSG3857.latLngToPoint(latLng(spot), 0);
