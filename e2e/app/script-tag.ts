/// <reference types="waychain/global" />

tomtom.geocode({ query: 'Colonia 1329' }).go((places) => console.log(places[0].position.lat));
// @ts-expect-error The global is typed.
tomtom.geocode().qeury('Colonia 1329');
