import { resolve } from 'node:path';
import ts from 'typescript-api';
import { expect, test } from 'vitest';

const FILE = resolve('app.mts').replaceAll('\\', '/');
const SOURCE = `import tomtom from 'waychain';
  tomtom.fuzzySearch().limit(1).unwrapBbox(true).bestResult(true).timeout(5);
  tomtom.routing({ avoid: 'ferries' }).travelMode('');`;

const readFile = (name) => (name === FILE ? SOURCE : ts.sys.readFile(name));
const editor = ts.createLanguageService({
  ...ts.sys,
  readFile,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [FILE],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name)),
  getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

test.each([
  ['limit', 'How many results'],
  ['unwrapBbox', 'deprecated'],
  ['bestResult', 'Asks for one result'],
  ['timeout', 'milliseconds one attempt'],
  ['avoid', 'kinds of road'],
])('an editor shows the doc comment of %s from the built package', (option, words) => {
  const { documentation, tags } = editor.getQuickInfoAtPosition(FILE, SOURCE.indexOf(option));
  expect(JSON.stringify([documentation, tags])).toContain(words);
});

test("an editor offers an option's choices", () => {
  const { entries } = editor.getCompletionsAtPosition(FILE, SOURCE.indexOf("''") + 1, {});
  expect(entries.map(({ name }) => name)).toContain('pedestrian');
});
