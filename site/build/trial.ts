import { importModule, modules } from '../playground/program/modules.js';
import { type Definition, Program } from '../playground/program/program.js';

export interface Trial {
  readonly definitions: readonly Definition[];
  /** Why the playground cannot run it. */
  readonly obstacle?: string;
}

/** A program that waits longer than this has defined its trees, and is taken to be at work. */
const PATIENCE_MS = 1000;

/** Stands for whatever a package that the playground lacks would export. */
const anything: object = new Proxy(function () {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => '' : key === 'then' ? undefined : anything),
  apply: () => anything,
  construct: () => anything,
});

/** What a worker with no network lacks, or has only in name. */
const ABSENT =
  /\b(process|document|window|localStorage|sessionStorage|indexedDB)[.,)]|\b(fetch|WebSocket|BroadcastChannel|toSvg)\(|import\.meta/;

/** Runs an example, to find the trees that it defines and whether the playground could run it. */
export async function tryOut(code: string, jsx: boolean): Promise<Trial> {
  const absent = ABSENT.exec(code)?.[0].replace(/\W$/, '');
  let obstacle = jsx ? 'it has JSX' : absent && `it uses ${absent}`;
  const importAny = (name: string): object => {
    if (modules.has(name)) return importModule(name);
    obstacle ??= `it imports ${name}`;
    return anything;
  };
  const hidden = { console: anything, process: anything, fetch: anything, __meta: anything };

  const program = new Program(code.replaceAll('import.meta', '__meta'), { jsx });
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  await Promise.race([program.run(importAny, hidden), patience]).catch((error: unknown) => {
    obstacle ??= `it throws ${String(error)}`;
  });
  return { definitions: program.definitions, obstacle };
}
