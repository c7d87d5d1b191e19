declare module 'maplibre-gl';
