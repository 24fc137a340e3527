import { type AnyStateMachine, createMachine, fromCallback, raise } from 'xstate';

export const EVENTS: readonly string[] = ['a', 'a.x', 'a.x.y', 'b', 'c'];
const KEYS = ['a', 'a.x', 'b', 'b', 'c', 'c', 'a.*', 'a.x.*', '*'];

/** Numbers from 0 up to 1, the same for the same seed (a Lehmer generator). */
export function randomOf(seed: number): () => number {
  let state = ((seed + 1) * 7919) % 2147483647;
  const next = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return next;
}

export interface Witness {
  /** Answers a guard. */
  decide(): boolean;
  entered(path: string): void;
  /** The label is also the name of the transition's first action. */
  ran(label: string): void;
}

interface Config {
  [field: string]: unknown;
  id: string;
  type?: string;
  states?: Record<string, Config>;
}

/** A machine with every kind of state and transition, and with keys that repeat. */
export function machineFrom(seed: number, witness: Witness): AnyStateMachine {
  const random = randomOf(seed);
  const chance = (odds: number): boolean => random() < odds;
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)]!;
  const all: { config: Config; path: string[] }[] = [];
  const below = (path: string[]) =>
    all.filter((each) => path.every((key, at) => each.path[at] === key));

  const grow = (path: string[], isRegion: boolean): Config => {
    const entry = (): void => witness.entered(path.join('.'));
    const config: Config = { id: `s${all.length}`, entry: [entry] };
    all.push({ config, path });
    if (path.length > 2 || (path.length && chance(isRegion ? 0.15 : 0.65))) {
      if (chance(0.2)) config.type = 'final';
      return config;
    }
    if (chance(0.25)) config.type = 'parallel';
    const keys = ['p', 'q', 'r', 's'].slice(0, 2 + Math.floor(random() * (config.type ? 1.5 : 3)));
    config.states = Object.fromEntries(keys.map((k) => [k, grow([...path, k], !!config.type)]));
    if (!config.type) config.initial = pick(keys);
    if (path.length && chance(0.3)) {
      const inside = below(path).filter((each) => each.config.type !== 'history');
      const target = chance(0.4) ? `#${pick(inside.slice(1)).config.id}` : undefined;
      const history = pick(['shallow', 'deep']);
      config.states.h = { id: `s${all.length}`, type: 'history', history, target };
      all.push({ config: config.states.h, path: [...path, 'h'] });
    }
    return config;
  };
  const root = grow([], false);

  const targetsFrom = (path: string[]): string[] | undefined => {
    if (chance(0.12)) return undefined;
    const parallel = pick(all.filter(({ config }) => config.type === 'parallel'));
    const chosen =
      parallel && chance(0.15)
        ? ['p', 'q'].map((key) => pick(below([...parallel.path, key])))
        : [pick(chance(0.7) ? below(path.slice(0, -1)) : all)];
    return chosen.map(({ config }) => `#${config.id}`);
  };
  let moves = 0;
  const listFrom = (path: string[], guarded = 0.4): object[] =>
    Array.from({ length: chance(0.25) ? 2 : 1 }, () => {
      const label = `move${moves++}_`;
      const actions = [{ [label]: () => witness.ran(label) }[label]];
      const guard = chance(guarded) ? () => witness.decide() : undefined;
      return { target: targetsFrom(path), reenter: chance(0.15), guard, actions };
    });

  for (const { config, path } of all.filter((each) => each.config.type !== 'history')) {
    const keys = Array.from({ length: pick([0, 0, 1, 1, 2, 3]) }, () => pick(KEYS));
    config.on = Object.fromEntries(keys.map((key) => [key, listFrom(path)]));
    if (chance(0.12)) config.always = listFrom(path, 0.5);
    if (chance(0.1)) config.after = { [pick([10, 20])]: listFrom(path) };
    if (chance(config.states ? 0.3 : 0.03)) config.onDone = listFrom(path);
    if (chance(0.08)) (config.entry as unknown[]).push(raise({ type: pick(EVENTS) }));
    if (chance(0.08)) {
      config.invoke = {
        src: fromCallback(() => {}),
        [pick(['onDone', 'onError'])]: listFrom(path),
      };
    }
  }
  return createMachine({ ...root, options: { maxIterations: 30 } } as never);
}
