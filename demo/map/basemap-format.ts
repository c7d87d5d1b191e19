// What scripts/extract writes for the demo's map.

export type Spot = [lat: number, lon: number];
export type Shape = Spot[];

export interface Basemap {
  /** The outline of what the data covers. What is not land in it is sea. */
  extent: Shape;
  land: Shape[];
  /** Each area is its rings. */
  areas: Record<'sand' | 'parks' | 'water' | 'buildings', Shape[][]>;
  roads: { rank: 'main' | 'avenue' | 'street' | 'path'; name?: string; line: Shape }[];
  districts: { name: string; at: Spot }[];
}
