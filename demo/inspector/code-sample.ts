import { byId, h } from '../ui/dom.js';

const TOKEN = /('(?:[^'\\]|\\.)*'|\/\/.*|\b(?:const|await|import|from)\b|(?<![\w.])-?\d[\d.]*)/;

/** A value as JavaScript. A point is written the short way. */
export function literal(value: unknown): string {
  if (typeof value === 'string')
    return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (value instanceof Object && 'lat' in value && 'lon' in value) return literal([value.lat, value.lon]);
  return JSON.stringify(value);
}

/**
 * The statement that makes `chain`, read from the chain itself so that it cannot differ, and so has no key.
 * `variables` names the options whose value is an earlier result.
 */
export function statement(
  result: string,
  service: string,
  chain: { toJSON(): object },
  variables: Record<string, string> = {},
): string {
  const setters = Object.entries(chain.toJSON()).map(
    ([name, value]) => `\n  .${name}(${variables[name] ?? literal(value)})`,
  );
  return `const ${result} = await tomtom.${service}()${setters.join('')}\n  .go();`;
}

const kindOf = (token: string) =>
  ({ "'": 'string', '/': 'comment' })[token[0]!] ?? (/\d/.test(token) ? 'digits' : 'keyword');

export function showCode(...statements: string[]): void {
  const code = statements.join('\n\n') || '// The code appears with a result.';
  byId('code').replaceChildren(
    ...code.split(TOKEN).map((part, i) => (i % 2 ? h('span', { class: kindOf(part) }, part) : part)),
  );
}

export function enableCopy(): void {
  const copy = byId('copy');
  const code = byId('code');
  copy.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      copy.textContent = 'Copied';
    } catch {
      // The clipboard is closed over plain HTTP.
      getSelection()?.selectAllChildren(code);
      copy.textContent = 'Selected';
    }
    setTimeout(() => (copy.textContent = 'Copy'), 1500);
  });
}
