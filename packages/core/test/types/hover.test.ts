import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type TypeScript from 'typescript';
import { describe, expect, test } from 'vitest';

// TypeScript 7 has no language service that runs in this process.
const COMPILERS = { '5.4': './compilers/node_modules/typescript-5.4', '6': 'typescript' };

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url)).replaceAll('\\', '/');

/** Every form of handler object. `needy` is a state that needs an input, if the schema has one. */
const handlers = (more = '') =>
  [
    "to: 'plain'",
    'when: () => true',
    'run: () => {}',
    "label: '', description: ''",
    "when: () => true, run: () => {}, to: 'plain', reenter: true, label: '', description: ''",
    "to: 'plain', inputs: () => ({})",
    "to: ['plain']",
    "to: ['plain', 'needy'], inputs: () => ({ needy: 1 })",
    "to: 'needy', input: () => 1",
    "when: () => true, run: () => {}, to: 'needy', input: () => 1, inputs: () => ({})",
    'handle: () => {}',
    "handle: () => {}, targets: ['plain'], when: () => true, can: () => true, timeout: 1",
    "handle: () => {}, label: '', description: ''",
  ].map((fields) => `{ ${more}${fields} }`);

const tasks = [
  '{ run: () => 1 }',
  "{ run: () => 1, onError: 'plain', label: '', description: '' }",
  "{ run: () => 1, onDone: 'plain' }",
  "{ run: () => 1, onDone: 'needy', onError: 'plain', label: '' }",
  '{ run: () => 1, onDone: () => {} }',
  `{ run: () => 1, onDone: [${handlers()}], onError: [${handlers()}] }`,
  "{ handle: () => {}, targets: ['plain'], onError: 'plain', label: '' }",
];

const states = [
  ...handlers().map((it) => `on: { 'go': ${it} }, always: ${it}, onDone: ${it}, onError: ${it}`),
  ...handlers('delay: 1, ').map((it) => `after: ${it}, idle: [${it}]`),
  ...[...tasks, `[${tasks}]`].map((it) => `task: ${it}`),
  `on: { 'go': [${handlers()}] }`,
  "label: '', description: '', tags: [], meta: {}, parallel: true, states: {}",
  'onEnter: () => {}, onExit: () => {}, effect: () => {}',
  "on: { 'go': ({ goTo }) => goTo('needy', { input: 1, inputs: {}, reenter: true }) }",
  "machine: nested(child, { input: () => 1, forward: true, isDone: () => true }), onSnapshot: 'plain'",
  "history: 'deep'",
  'final: true',
];

/** Only the definition's own fields are written without quotes. */
const treeOf = (call: string) =>
  `
  import { defineTree, nested, nestedEach } from '../../src/index.js';
  const child = defineTree({});
  ${call}({
    id: '', version: 1, data: 1, initial: 'plain', onTransition: () => {}, onStop: () => {},
    states: {
      'plain': { machine: nested(child) },
      'needy': { machine: nestedEach(child, { each: () => ({}) }) },
      ${states.map((fields, index) => `'state${index}': { ${fields} }`).join(',\n')}
    },
  });`.replaceAll('({ needy:', "({ 'needy':");

const SCHEMA = `{
  messages: { type: 'go' };
  data: { root: number };
  input: { needy: number };
  children: { plain: typeof child; needy: Record<string, typeof child> };
}`;

const sources = new Map([
  [here('with-a-schema.ts'), treeOf(`defineTree<${SCHEMA}>()`)],
  [here('with-no-schema.ts'), treeOf('defineTree')],
  [
    here('unfinished.ts'),
    `import { defineTree } from '../../src/index.js';
    defineTree<{ input: { needy: number } }>()({
      states: { plain: { always: { to: '' }, onError: ({ goTo }) => goTo('') }, needy: { task: { run: () => 1, onDone: '' } } },
    });`,
  ],
]);

describe.each(Object.entries(COMPILERS))('TypeScript %s', (_, path) => {
  const ts = createRequire(import.meta.url)(path) as typeof TypeScript;
  const readFile = (file: string) => sources.get(file) ?? ts.sys.readFile(file);
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
    }),
    getScriptFileNames: () => [...sources.keys()],
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ''),
    getCurrentDirectory: () => here('.'),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (file) => sources.has(file) || ts.sys.fileExists(file),
    readFile,
  });

  function fieldsIn(node: TypeScript.Node): TypeScript.PropertyAssignment[] {
    const own = ts.isPropertyAssignment(node) && ts.isIdentifier(node.name) ? [node] : [];
    return [...own, ...node.getChildren().flatMap(fieldsIn)];
  }

  const commentOn = (file: string, field: TypeScript.Node) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, field.getStart())?.documentation);

  test.each(['with-a-schema.ts', 'with-no-schema.ts'])('explains every field in %s', (name) => {
    const file = here(name);
    const errors = service.getSemanticDiagnostics(file);
    expect(errors.map((it) => ts.flattenDiagnosticMessageText(it.messageText, '\n'))).toEqual([]);

    const fields = fieldsIn(service.getProgram()!.getSourceFile(file)!);
    const unexplained = fields
      .filter((field) => !commentOn(file, field))
      .map((field) => `${field.name.getText()} in ${field.parent.getText().slice(0, 100)}`);
    expect(fields.length).toBeGreaterThan(400);
    expect([...new Set(unexplained)]).toEqual([]);
  });

  test("offers the states' names in goTo and as targets", () => {
    const file = here('unfinished.ts');
    const offeredAfter = (text: string) =>
      service
        .getCompletionsAtPosition(file, sources.get(file)!.indexOf(text) + text.length, {})
        ?.entries.map(({ name }) => name);
    for (const text of ["goTo('", "to: '", "onDone: '"]) {
      expect(offeredAfter(text)?.sort(), text).toEqual(['needy', 'plain', 'root']);
    }
  });
});
