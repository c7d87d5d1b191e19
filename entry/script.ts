// The entry of the script-tag builds, whose global is the default export.
export { tomtom as default } from './namespace.js';
