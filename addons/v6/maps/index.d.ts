// As a namespace, the default export has both the classes and their types, as in `let map: tt.Map`.
import * as tt from './names.js';

export * from './names.js';
// Named once more for are-the-types-wrong, which does not look behind `export *`.
export { map } from './names.js';
export default tt;
