// waychain/v6/search-box, which stands in for the plugin's own package.
export { SearchBox, SearchBox as default, type SearchBoxOptions } from './index.js';
