import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, PACKAGE, type Project } from '../cli/project.js';
import { Program } from './viewer.js';

const PRELUDE = `
import { createMachine, defineTree } from '@treestate/core';
import { connectInspector } from '@treestate/devtools/remote';
const url = process.env.VIEWER;
const lamp = defineTree({
  id: 'lamp',
  data: { password: 'old secret', note: '' },
  on: { write: ({ message, update }) => void update('root', () => message.data) },
  states: { off: { on: { toggle: 'on' } }, on: { on: { toggle: 'off' } } },
});
/** Keeps the process alive, and passes on what the test writes, until its input ends. */
const obey = (run) => process.stdin.on('data', (line) => run(String(line)));
`;

/** A project that has the devtools installed too. */
export function createAppProject(files: Record<string, string> = {}): Project {
  const project = createProject(files, ['xstate']);
  mkdirSync(join(project.folder, 'node_modules/@treestate'), { recursive: true });
  symlinkSync(PACKAGE, join(project.folder, 'node_modules/@treestate/devtools'), 'junction');
  return project;
}

/** Runs code that finds `url`, the tree `lamp`, `createMachine` and `connectInspector` around it. */
export const startApp = ({ folder }: Project, url: string, code: string): Program =>
  new Program(['--input-type=module', '-e', PRELUDE + code], folder, { VIEWER: url });

/** A lamp in a process that lives until its input ends. It prints each state that it enters. */
export const liveLamp = (options = '{}'): string => `
  const disconnect = connectInspector(url, ${options});
  const machine = createMachine(lamp).start();
  machine.subscribe(({ state }) => console.log(state));
  obey((line) => eval(line));`;
