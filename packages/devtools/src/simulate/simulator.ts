import { createMachine, type Tree } from '@treestate/core';
import { Recorder } from '../inspector/record/recorder.js';
import { Link } from '../remote/link.js';
import { LIMIT } from '../viewer/wire/page-frames.js';
import type { Decision, Questions } from '../viewer/wire/simulation.js';
import { assertMachine } from '../xstate/describe/shapes.js';
import { inspectXState } from '../xstate/inspect-xstate.js';
import { Desk } from './desk.js';
import { standIn, takeStaged } from './stand-in.js';
import { originalOf, TreeCopier } from './tree-copier.js';
import { type XState, XStateCopier } from './xstate-copier.js';

export interface SimulatorOptions {
  /** The option that the reader chose for each choice, in an earlier simulation. */
  readonly chosen: Iterable<readonly [id: string, option: string]>;
  /** Is given the frames that an app would send to the viewer. */
  readonly onFrame: (text: string) => void;
  readonly onQuestions: (questions: Questions) => void;
}

/** What a simulated machine goes by. */
export interface Identity {
  /** The same after a save. */
  readonly key: string;
  readonly name: string;
}

/** Runs trees and XState machines without their app, and shows them to a viewer as an app does. */
export class Simulator {
  readonly #desk: Desk;
  readonly #link: Link;

  constructor({ chosen, onFrame, onQuestions }: SimulatorOptions) {
    let isDue = false;
    this.#desk = new Desk(chosen, () => {
      if (isDue) return;
      isDue = true;
      setImmediate(() => {
        isDue = false;
        onQuestions(this.#desk.questions);
      });
    });
    const recorder = new Recorder(LIMIT, { originalOf, takeStaged });
    this.#link = new Link(recorder, undefined, { send: onFrame, backlog: () => 0 });
  }

  startTree(tree: Tree, { key, name }: Identity): void {
    const copy = new TreeCopier(this.#desk, name).copy(tree, key, name);
    const deps = standIn('deps') as never;
    // The timeline shows every error.
    createMachine(copy, { deps: () => deps, input: standIn('input'), onError() {} }).start();
  }

  /** `load` is called only for a machine of a version that can be simulated. */
  startXState(machine: unknown, load: () => XState, { key, name }: Identity): void {
    assertMachine(machine);
    const xstate = load();
    const copy = new XStateCopier(xstate, this.#desk, name).copy(machine, key, name);
    const actor = xstate.createActor(copy, { input: standIn('input'), inspect: inspectXState() });
    actor.subscribe({ error() {} });
    actor.start();
  }

  /** Takes a frame that the viewer would send to an app. */
  hear(text: string): void {
    void this.#link.hear(text);
  }

  decide(decision: Decision): void {
    this.#desk.decide(decision);
  }
}
