// What an example may take for granted: the sandbox, a key, and the script tag's global.
import { setupServer } from 'msw/node';
import tomtom from 'waychain';
import { handlers } from 'waychain/sandbox';

setupServer(...handlers).listen({ onUnhandledRequest: 'error' });
tomtom.key('any');
globalThis.tomtom = tomtom;
