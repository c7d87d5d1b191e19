declare module '@mapbox/mapbox-sdk/services/geocoding.js' {
  export default function geocoding(config: { accessToken: string; origin: string }): {
    forwardGeocode(options: { query: string }): { send(): Promise<{ body: unknown }> };
  };
}
