// Runs the examples that it is given, in one process, and prints what each one threw.
// They may take for granted the sandbox, a key, and the script tag's global.
import { pathToFileURL } from 'node:url';
import { setupServer } from 'msw/node';
import tomtom from 'waychain';
import { handlers } from 'waychain/sandbox';

setupServer(...handlers).listen({ onUnhandledRequest: 'error' });
globalThis.tomtom = tomtom;
console.log = () => {};

const failures = {};
for (const file of process.argv.slice(2)) {
  tomtom.configure({ key: 'any', baseUrl: null, fetch: null, headers: null, onRequest: null });
  await import(pathToFileURL(file).href).catch((error) => (failures[file] = error.stack));
}
process.stdout.write(JSON.stringify(failures));
