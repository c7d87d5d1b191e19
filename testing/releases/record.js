// Records what a release offers, for releases.test.js. Give it a built checkout of that release:
// node --import tsx testing/releases/record.js CHECKOUT > testing/releases/COMMIT.jsonl
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { attempt, sampleCall } from '../option-samples.js';
import { exportedTypes } from './exported-types.js';

const inCheckout = (path) => resolve(process.argv[2], path);
const load = (path) => import(pathToFileURL(inCheckout(path)).href);
const record = (row) => console.log(JSON.stringify(row));

const { exports: entries } = JSON.parse(readFileSync(inCheckout('package.json'), 'utf8'));
const main = await load(entries['.'].import.default);
const tomtom = main.createClient({ key: 'k' });

record({
  entries: Object.keys(entries),
  scripts: readdirSync(inCheckout('dist')).filter((name) => name.endsWith('.min.js')),
  exports: Object.keys(main),
  namespace: Object.keys(tomtom),
  types: exportedTypes(inCheckout(entries['.'].import.types)),
});

const services = Object.keys(await load('services/index.ts'));
for (const service of services) {
  const factory = tomtom[service];
  const methods = Object.keys(factory());
  const batch = attempt(() => factory([]));
  record({ service, methods, batchMethods: batch && Object.keys(batch) });

  const options = methods.filter(
    (name) => !/^(go|set|tap|clone|toJSON|param|toRequest|callback|fail)$/.test(name),
  );
  const samples = options.flatMap((option) => sampleCall(factory, option)?.chain ?? []);
  const chains = new Map(samples.map((chain) => [JSON.stringify(chain), chain]));
  if (batch) chains.set('batch', factory([samples[0].toJSON()]));
  for (const chain of chains.values()) {
    // A key of the chain's own is not stored.
    record({ service, stored: chain, request: chain.key(null).toRequest() });
  }
}

const { fromLink, toLink } = await load('demo/link.ts');
const DEMO_STATES = [
  '#tool=search&network=flaky&q=café+%26+bar&near=-34.91,-56.16&at=-34.9,-56.2',
  '#tool=route&network=slow&stop=-34.9,-56.2,A,+B&stop=&stop=-34.89,-56.15,C&mode=bicycle&along=',
  '#tool=route&mode=pedestrian',
  '#tool=reach&from=-34.9,-56.2,A&minutes=7&mode=car&inside=bar',
  '#tool=reach&network=limited&mode=bicycle',
  '#tool=reach',
  '#tool=bulk&lines=Colonia+1329,+Centro%0A%0A"Sarandí+600"',
  '#tool=bulk',
];
for (const fragment of DEMO_STATES) {
  const state = fromLink(fragment);
  record({ link: toLink(state), tool: state.tool, network: state.network, state: state[state.tool] });
}
