import { createServerAdapter } from '@whatwg-node/server';
import express from 'express';
import { createProxy } from 'waychain/proxy';

const key = process.env.TOMTOM_KEY;
// With no key, the sandbox answers. It knows central Montevideo.
const upstream = key
  ? { key }
  : { key: 'sandbox-key', fetch: (await import('waychain/sandbox')).sandboxFetch };
const proxy = createProxy({ ...upstream, prefix: '/maps', services: ['fuzzySearch', 'routing'] });

const app = express();
app.use('/maps', createServerAdapter(proxy));
app.use(express.static('dist'));

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}`);
});
