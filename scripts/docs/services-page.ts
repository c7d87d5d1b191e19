import * as services from '../../services/index.js';
import { registry } from '../../src/client/define-service.js';
import type { Option } from '../../src/options/option.js';
import { readServiceDocs, type ServiceDoc } from '../build/service-docs.js';
import { tomtomPageOf } from './tomtom-pages.js';

const FAMILIES = { search: 'Search', places: 'Places', routing: 'Routing', traffic: 'Traffic' };
const TABLE_HEAD = '| Option | Takes | Meaning |\n|---|---|---|';

const INTRODUCTION = `# Services and their options

<!-- Made from the source by \`npm run docs\`. Edit the doc comments, not this page. -->

You can set each option with a method, as in \`geocode().limit(5)\`, or in an object, as in \`geocode({ limit: 5 })\`.
Every service also has \`key\`, \`signal\`, \`timeout\` and \`param\`. [Making calls](calls.md) says what each service
returns, and [Inputs](inputs.md) says how you can write points, boxes, times and lists. The links to TomTom's pages
have not been checked, and TomTom moves them now and then.`;

function complaint(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** What an option takes, in the words of its own refusal. */
function takes({ validator }: Option<unknown, unknown>): string {
  const wanted = (value: unknown) =>
    /expected (.*), got/.exec(complaint(() => validator(value, '')) ?? '')?.[1];
  const text = wanted([]) ?? `a list, each ${wanted(Symbol())}`;
  return text
    .replace('a list, each an array', 'an array')
    .replace('a list, each text', 'a list of texts')
    .replace(' to 1000000000', '')
    .replace(/(a point|a box|a supported language) such as .*/, '$1')
    .replace('one of true, false', 'true, false')
    .replace('a list, each one of', 'any of');
}

/** By option: its row of a table. */
function rowsOf({ name: service, options }: ServiceDoc): Map<string, string> {
  const { fields } = registry.get(services[service as keyof typeof services])!.definition;
  return new Map(
    [...options].map(([name, comment]) => {
      if (!comment) throw new Error(`${service}.${name} has no doc comment`);
      const field = fields[name]!;
      const meaning = comment.replace('@deprecated', '**Deprecated.**');
      return [
        name,
        `| \`${name}\` | ${takes(field)} | ${field.isRequired ? '**Required.** ' : ''}${meaning} |`,
      ];
    }),
  );
}

function describeFamily(title: string, members: ServiceDoc[]): string[] {
  const tables = members.map(rowsOf);
  const uses = (name: string, row: string) => tables.filter((table) => table.get(name) === row).length;
  // Where one name has several meanings, the commonest is the shared one.
  const shared = new Map<string, string>();
  for (const [name, row] of tables.flatMap((table) => [...table])) {
    const rival = shared.has(name) ? uses(name, shared.get(name)!) : 1;
    if (uses(name, row) > rival && !row.includes('Required')) shared.set(name, row);
  }
  const sharedTitle = `Shared ${title.toLowerCase()} options`;
  const link = `[shared options](#${sharedTitle.toLowerCase().replaceAll(' ', '-')})`;

  const sections = members.flatMap(({ name, comment }, index) => {
    const rows = [...tables[index]!];
    const own = rows.filter(([option, row]) => shared.get(option) !== row).map(([, row]) => row);
    const others = rows
      .filter(([option, row]) => shared.get(option) === row)
      .map(([option]) => `\`${option}\``);
    return [
      `### ${name}`,
      `${comment} [TomTom's page](${tomtomPageOf(name)}) has the details.`,
      ...(own.length ? [[TABLE_HEAD, ...own].join('\n')] : []),
      ...(others.length ? [`It also takes these ${link}: ${others.sort().join(', ')}.`] : []),
    ];
  });
  const sharedSection = shared.size
    ? [`### ${sharedTitle}`, [TABLE_HEAD, ...[...shared.values()].sort()].join('\n')]
    : [];
  return [`## ${title}`, ...sections, ...sharedSection];
}

export function servicesPage(): string {
  const all = readServiceDocs().sort((a, b) => (a.name < b.name ? -1 : 1));
  const families = Object.entries(FAMILIES).map(([folder, title]) => ({
    title,
    members: all.filter(({ module }) => module.startsWith(`services/${folder}/`)),
  }));
  const contents = families.map(
    ({ title, members }) =>
      `- ${title}: ${members.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(', ')}`,
  );
  return `${[INTRODUCTION, contents.join('\n'), ...families.flatMap(({ title, members }) => describeFamily(title, members))].join('\n\n')}\n`;
}
