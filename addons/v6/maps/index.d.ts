// As a namespace, the default export has both the classes and their types, as in `let map: tt.Map`.
import * as tt from './names.js';

export * from './names.js';
export default tt;
