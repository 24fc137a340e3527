// Turns the repository's plain Markdown into what VitePress builds. It runs the manual's examples,
// so it is a process of its own, and ends whatever they leave running.
import { stageHero } from './diagrams.js';
import { type Files, read, writeStaged } from './files.js';
import { stageLlms } from './llms.js';
import { stagePages } from './pages.js';
import { stageSandbox } from './sandbox.js';

// Some examples fail on purpose, and the library logs that. Whether they are right is for `checks`.
const report = console.error;
Object.assign(console, { log() {}, warn() {}, error() {} });
process.on('unhandledRejection', () => {}).on('uncaughtException', () => {});

try {
  const files: Files = new Map([['public/logo.svg', read('site/pages/logo.svg')]]);
  await stageSandbox(files);
  await stagePages(files);
  await stageHero(files);
  stageLlms(files);
  writeStaged(files);
  process.exit(0);
} catch (error) {
  report((error as Error).message);
  process.exit(1);
}
