import {
  type AnySchema,
  defineTree,
  type HandlerContext,
  type HandlerDefinition,
  type HandlerFields,
  nested,
  nestedEach,
  type StateDefinition,
  type Tree,
} from '@treestate/core';
import { triggerText } from '../graph/captions.js';
import { handlersOf } from '../graph/describe-handlers.js';
import type { Trigger } from '../graph/graph.js';
import { mentions } from '../graph/source/read-source.js';
import { mapEach, mapValues, withoutGaps } from './copying.js';
import type { Desk } from './desk.js';
import { type Code, namedAfter, STAND_IN_DELAY, standIn, withFallback } from './stand-in.js';

type Context = HandlerContext<AnySchema>;
type Handlers = StateDefinition['always'];

/** The state whose code is being replaced. */
interface Site {
  readonly tree: Tree;
  /** Tells its tree from the others of the simulation. */
  readonly key: string;
  readonly state: string;
}

const originals = new WeakMap<Tree, Tree>();

/** The tree that a copy was made of, which is the one to draw. */
export const originalOf = (tree: Tree): Tree => originals.get(tree) ?? tree;

/**
 * Copies a tree, and those that it nests, so that the real engine can run it with no real `deps`.
 * A copy has no effects, and its guards and tasks answer to a desk.
 */
export class TreeCopier {
  readonly #desk: Desk;
  readonly #machine: string;
  readonly #copies = new Map<Tree, Tree>();

  constructor(desk: Desk, machine: string) {
    this.#desk = desk;
    this.#machine = machine;
  }

  copy(tree: Tree, key: string, id: string | undefined = tree.id): Tree {
    let copy = this.#copies.get(tree);
    if (!copy) {
      const root = this.#state(tree.states.get('root')!.config, { tree, key, state: 'root' });
      copy = defineTree({ ...root, id } as never);
      this.#copies.set(tree, copy);
      originals.set(copy, tree);
    }
    return copy;
  }

  #state(config: StateDefinition, site: Site): object {
    const { states, on, machine } = config;
    const handlers = (given: Handlers, trigger: Trigger) => this.#handlers(given, trigger, site);
    const hook = (code: Code | undefined) => code && withFallback(code);
    const timed = (kind: 'after' | 'idle') =>
      mapEach(config[kind], (fields: HandlerFields, index = 0) => {
        const { delay } = fields;
        const trigger = { kind, index, delay: typeof delay === 'number' ? delay : '' };
        const stated = typeof delay === 'function' ? withFallback(delay, STAND_IN_DELAY) : delay;
        return { ...this.#handler(fields, trigger, index, site), delay: stated };
      });
    const replaced = withoutGaps({
      states: states && mapValues(states, (each, state) => this.#state(each, { ...site, state })),
      on: on && mapValues(on, (each, type) => handlers(each, { kind: 'message', type })),
      always: handlers(config.always, { kind: 'always' }),
      onDone: handlers(config.onDone, { kind: 'done' }),
      onError: handlers(config.onError, { kind: 'error' }),
      onSnapshot: handlers(config.onSnapshot, { kind: 'snapshot' }),
      after: timed('after'),
      idle: timed('idle'),
      task: mapEach(config.task, (task: HandlerDefinition, index) => this.#task(task, index, site)),
      machine: machine && this.#nested(machine, site),
      effect: config.effect && [],
      onEnter: hook(config.onEnter),
      onExit: hook(config.onExit),
      onTransition: hook(config.onTransition),
      onStop: hook(config.onStop),
    });
    return { ...config, ...replaced };
  }

  #handlers(given: Handlers, trigger: Trigger, site: Site): unknown {
    return mapEach(given, (handler: HandlerDefinition, index = 0) =>
      typeof handler === 'string' ? handler : this.#handler(handler, trigger, index, site),
    );
  }

  #handler(handler: Code | HandlerFields, trigger: Trigger, index: number, site: Site): object {
    const fields: HandlerFields = typeof handler === 'function' ? { handle: handler } : handler;
    const { when, can, run, handle } = fields;
    const { guard, targets } = handlersOf({ always: fields }, site.tree)[0]!;
    const place = (field: string, detail: string) => ({
      id: JSON.stringify([site.key, site.state, trigger, index, field]),
      machine: this.#machine,
      state: site.state,
      label: triggerText(trigger) + detail,
    });
    const whither = fields.to === undefined ? '' : ` → ${targets.join(', ')}`;
    const asked = when && place('when', ` [${guard || '…'}]${whither}`);
    const moves = new Map<string, Code>([
      ...targets.map((to): [string, Code] => [
        `→ ${to}`,
        (ctx: Context) => ctx.goTo(to, { input: standIn('input') }),
      ]),
      ['Stay', (ctx: Context) => ctx.stay()],
    ]);
    const decide = (code: Code): Code =>
      targets.length
        ? this.#desk.handler(place('handle', ''), withFallback(code), moves, mentions(code, 'deps'))
        : withFallback(code);
    const replaced = withoutGaps({
      when: asked && this.#desk.guard(asked, when, mentions(when, 'deps')),
      can: can && withFallback(can, true),
      run: run && withFallback(run),
      handle: handle && decide(handle),
    });
    return { ...fields, ...replaced };
  }

  #task(task: HandlerDefinition, index: number | undefined, site: Site): object {
    const fields = (typeof task === 'function' ? { handle: task } : task) as HandlerFields;
    const code = (fields.handle ?? fields.run)!;
    const { targets, action, label } = handlersOf({ task: fields }, site.tree)[0]!;
    const description = {
      machine: this.#machine,
      state: site.state,
      label: label || action || triggerText({ kind: 'task', index }),
      targets,
    };
    const wait = namedAfter(code, (ctx: Context) =>
      this.#desk.task(description, {
        signal: ctx.signal,
        run: () => code(ctx as never),
        finish: (value, to) => {
          if (!fields.handle) return value;
          return to === undefined ? undefined : ctx.goTo(to, { input: value });
        },
      }),
    );
    const replaced = withoutGaps({
      [fields.handle ? 'handle' : 'run']: wait,
      onDone: this.#handlers(fields.onDone, { kind: 'taskDone', index }, site),
      onError: this.#handlers(fields.onError, { kind: 'taskError', index }, site),
    });
    return { ...fields, ...replaced };
  }

  #nested(machine: NonNullable<StateDefinition['machine']>, { key, state }: Site): object {
    // It is copied when it is first needed, since it may be the tree that is being copied.
    const tree = (): Tree => this.copy(machine.tree, `${key}/${state}`);
    const { each, ...options } = machine.options ?? {};
    return each
      ? nestedEach(tree, { each: withFallback(each, {}) as never })
      : nested(tree, { ...options, forward: machine.forward } as never);
  }
}
