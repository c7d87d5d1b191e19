// waychain/lite: the same services and configuration, without batches and matrices.
export * from '../services/single.js';
export { configure } from '../src/client/client.js';
export { key, routingKey, searchKey, setProductInfo, trafficKey } from '../src/client/setters.js';
export * from './tools.js';
export * from './types.js';
