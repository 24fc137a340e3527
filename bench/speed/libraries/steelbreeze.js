// @steelbreeze/state has no subscribers and holds no data. So the listener is called after each
// `evaluate`, and the count is a variable that effects change in place.
import steelbreeze from '@steelbreeze/state';
import { range } from '../../support.js';
import { DEPTH, REGIONS } from '../workloads.js';

const { Instance, PseudoState, PseudoStateKind, Region, State } = steelbreeze;

class Next {
  type = 'next';
}
const next = new Next();

const startAt = (parent, state) =>
  new PseudoState('initial', parent, PseudoStateKind.Initial).to(state);

function lampIn(parent, finish = (transition) => transition) {
  const off = new State('off', parent);
  const on = new State('on', parent);
  startAt(parent, off);
  finish(off.on(Next)).to(on);
  finish(on.on(Next)).to(off);
  return parent;
}

const activeIn = (instance, state) => instance.get(state.getDefaultRegion());

function run(model, tally, read = (instance) => activeIn(instance, model).name) {
  const instance = new Instance('instance', model);
  return { step: () => instance.evaluate(next) && tally.listener(), read: () => read(instance) };
}

export const toggle = (tally) => run(lampIn(new State('model')), tally);

export function counter(tally) {
  let count = 0;
  const model = new State('model');
  const counting = new State('counting', model);
  startAt(model, counting);
  counting
    .on(Next)
    .when(() => count >= 0)
    .effect(() => count++);
  return run(model, tally, () => count);
}

export function deep(tally) {
  const hook = () => void tally.hooks++;
  const model = new State('model');
  const branch = (side) =>
    range(DEPTH).reduce((parent, level) => {
      const state = new State(side + (level + 1), parent).entry(hook).exit(hook);
      if (level || side === 'off') startAt(parent, state);
      return state;
    }, model);
  const [off, on] = [branch('off'), branch('on')];
  off.on(Next).to(on);
  on.on(Next).to(off);
  return run(
    model,
    tally,
    (instance) => range(DEPTH).reduce((s) => activeIn(instance, s), model).name,
  );
}

export function regions(tally) {
  const model = new State('model');
  const all = range(REGIONS).map((i) => lampIn(new Region(`region${i}`, model)));
  return run(model, tally, (instance) => all.map((region) => instance.get(region).name).join());
}

export function create() {
  const model = lampIn(new State('model'));
  return {
    step: () => new Instance('instance', model),
    read: (instance) => activeIn(instance, model).name,
  };
}

export const handlers = (tally) =>
  run(
    lampIn(new State('model'), (transition) => transition.when((event) => !!event.type)),
    tally,
  );

export function data(tally) {
  let count = 0;
  const model = lampIn(new State('model'), (transition) => transition.effect(() => count++));
  return run(model, tally, () => count);
}
