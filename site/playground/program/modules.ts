import * as core from '@treestate/core';
import * as builder from '@treestate/core/builder';
import * as lifecycle from '@treestate/core/lifecycle';
import * as persist from '@treestate/core/persist';
import * as server from '@treestate/core/server';
import * as testing from '@treestate/core/testing';
import * as devtools from '@treestate/devtools';
import * as xstateTools from '@treestate/devtools/xstate';
import * as xstate from 'xstate';

/** Every actor is shown in the inspector, whether or not the code asks for that. */
const createActor = (logic: xstate.AnyActorLogic, options?: object): xstate.AnyActor => {
  const { inspect, ...rest } = (options ?? {}) as xstate.ActorOptions<xstate.AnyActorLogic>;
  const actor = xstate.createActor(logic, { ...rest, inspect: xstateTools.inspectXState() });
  if (inspect) actor.system.inspect(inspect);
  return actor;
};

/** The playground's inspector is open already, so code that mounts or connects one needs nothing done. */
const ignore = (): void => {};
const mountInspector = () => ({ open: ignore, close: ignore, watch: ignore, unmount: ignore });

/** What a program can import. */
export const modules = new Map<string, object>([
  ['@treestate/core', core],
  ['@treestate/core/builder', builder],
  ['@treestate/core/lifecycle', lifecycle],
  ['@treestate/core/persist', persist],
  ['@treestate/core/server', server],
  ['@treestate/core/testing', testing],
  ['@treestate/devtools', devtools],
  ['@treestate/devtools/inspector', { mountInspector }],
  ['@treestate/devtools/remote', { connectInspector: () => ignore }],
  ['@treestate/devtools/xstate', xstateTools],
  ['xstate', { ...xstate, createActor }],
]);

export function importModule(name: string): object {
  const module = modules.get(name);
  if (module) return module;
  const known = [...modules.keys()].join(', ');
  throw new Error(`The playground cannot import '${name}'. It has ${known}.`);
}

/** Starts an XState machine as a program would. */
export const startActor = (machine: xstate.AnyStateMachine): unknown =>
  createActor(machine).start();
