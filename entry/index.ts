export * from '../services/index.js';
export { configure } from '../src/client/client.js';
export { key, routingKey, searchKey, setProductInfo, trafficKey } from '../src/client/setters.js';
export { createClient, type TomTom, tomtom as default } from './namespace.js';
export * from './tools.js';
export * from './types.js';
