// The entry of search-box.min.js. The build has it take the client from the `tomtom` global.
import { searchControl } from './index.js';

Object.assign((globalThis as { tomtom?: object }).tomtom!, { searchControl });
