/** Imports a package from this folder's own node_modules, for a test that lives elsewhere. */
export const importLibrary = (name) => import(name);
