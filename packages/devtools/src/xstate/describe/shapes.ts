import { TreeStateError } from '@treestate/core';

// What is read of XState 5's objects. They are known by shape, so XState is never imported.

export interface XMachine {
  readonly id: string;
  readonly version?: string;
  readonly config: XConfig;
  readonly root: XNode;
  getStateNodeById(id: string): XNode;
  readonly implementations: Readonly<Record<NameKind, Readonly<Record<string, unknown>>>>;
}

export type NameKind = 'actions' | 'actors' | 'delays' | 'guards';

export interface XConfig {
  readonly id?: string;
  readonly entry?: unknown;
  readonly exit?: unknown;
  readonly invoke?: XInvoke | readonly XInvoke[];
  /** Of a history state. */
  readonly target?: string | XNode | readonly (string | XNode)[];
  readonly route?: { readonly guard?: unknown };
}

export interface XNode {
  readonly key: string;
  readonly id: string;
  readonly type: 'atomic' | 'compound' | 'parallel' | 'final' | 'history';
  readonly config: XConfig;
  readonly path: readonly string[];
  readonly parent?: XNode;
  readonly machine: XMachine;
  readonly states: Readonly<Record<string, XNode>>;
  readonly history: false | 'shallow' | 'deep';
  readonly initial: XTransition;
  /** By event descriptor, with those of `after`, `onDone` and `invoke`. */
  readonly transitions: ReadonlyMap<string, readonly XTransition[]>;
  readonly always?: readonly XTransition[];
  /** With the ids that XState gave them, and a made-up `src` in place of inline logic. */
  readonly invoke: readonly { readonly id: string }[];
  readonly tags: readonly string[];
  readonly description?: string;
  readonly meta?: { readonly allow?: unknown };
}

export interface XInvoke {
  readonly id?: string;
  readonly src: unknown;
}

export interface XTransition {
  readonly source: XNode;
  readonly target?: readonly XNode[];
  readonly guard?: unknown;
  readonly actions: readonly unknown[];
  readonly reenter: boolean;
  readonly delay?: number | string;
  readonly description?: string;
}

/** The major version of XState that made a machine, or `undefined` for any other value. */
export function majorVersionOf(value: unknown): 4 | 5 | 6 | undefined {
  const machine = value as Record<string, unknown> | null | undefined;
  if (typeof machine?.getStateNodeById !== 'function') return undefined;
  if (typeof machine.withConfig === 'function') return 4;
  if (typeof machine.provide !== 'function' || !machine.root) return undefined;
  return machine.__xstatenode && machine.implementations ? 5 : 6;
}

export const isMachine = (value: unknown): value is XMachine => majorVersionOf(value) === 5;

export const versionProblem = (major: number): string =>
  `This machine is from XState ${major < 5 ? '4 or earlier' : '6 or later'}. Treestate's tools read XState 5 only.`;

export function assertMachine(value: unknown): asserts value is XMachine {
  const major = majorVersionOf(value);
  if (major === 5) return;
  const fix = "Pass what XState's createMachine returned or, from an actor, actor.logic.";
  const message = major ? versionProblem(major) : `Expected an XState machine. ${fix}`;
  throw new TreeStateError('BAD_DEFINITION', message);
}

/** What `setup` or `provide` gave for a name. */
export function implementationOf(machine: XMachine, kind: NameKind, name: string): unknown {
  const all = machine.implementations[kind];
  return Object.hasOwn(all, name) ? all[name] : undefined;
}

/** The machines that a machine's states invoke. */
export function childMachinesOf(machine: XMachine, node: XNode = machine.root): XMachine[] {
  const own = [node.config.invoke ?? []].flat().map(({ src }) => logicOf(machine, src));
  const below = Object.values(node.states).flatMap((child) => childMachinesOf(machine, child));
  return [...own.filter(isMachine), ...below];
}

/** What the `src` of an invoke stands for. */
export const logicOf = (machine: XMachine, src: unknown): unknown =>
  typeof src === 'string' ? implementationOf(machine, 'actors', src) : src;
