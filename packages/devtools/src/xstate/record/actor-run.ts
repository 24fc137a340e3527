import { triggerText } from '../../graph/index.js';
import type { Reply, RunCommand } from '../../inspector/protocol/commands.js';
import type { Work } from '../../inspector/protocol/explanation.js';
import type { Activity, Position } from '../../inspector/protocol/updates.js';
import type { Note, Subject } from '../../inspector/record/subject.js';
import { actorText } from '../describe/wording.js';
import { type Definition, definitionOf } from './definition.js';
import type { XActor, XDelayed, XEvent, XSnapshot } from './inspection.js';

/** Sends an event, and says what became of it. */
export type Sender = (run: ActorRun, event: XEvent) => Note['outcome'] | undefined;

const STATUSES = { active: 'running', done: 'done', error: 'stopped', stopped: 'stopped' } as const;

/** An XState actor, as its inspection events have shown it. */
export class ActorRun implements Subject {
  readonly commands: Subject['commands'] = ['send'];
  readonly definition: Definition;
  readonly name: string;
  /** The parent's state that invokes it or, if it was spawned, the parent's root. */
  readonly holder: string | undefined;
  /** The running children that are not machines, each with the time that it started. */
  readonly tasks: Map<ActorRun, number> = new Map();
  /**
   * As of its last step. The actor's own cannot be trusted afterwards: React's binding makes an
   * actor look active again once it has stopped it.
   */
  snapshot: XSnapshot | undefined;
  active: readonly string[] = [];
  data: Readonly<Record<string, unknown>> = {};
  readonly #send: Sender;
  /** When each delay began by the actor's clock, if that is not the system's. */
  readonly #starts = new WeakMap<XDelayed, number>();
  #position: Position<unknown> | undefined;

  constructor(
    readonly actor: XActor,
    readonly parent: ActorRun | undefined,
    send: Sender,
  ) {
    this.#send = send;
    this.definition = definitionOf(actor.logic);
    const invoker = parent?.definition.invokerOf(actor.id, () => parent.#activeNow());
    this.holder = invoker?.state ?? parent?.diagram.outline.root.name;
    const src = typeof actor.src === 'string' ? actor.src : actorText(actor.logic);
    const base = this.definition.machine?.graph.id ?? (invoker ? invoker.src : src);
    const id = invoker ? invoker.alias : actor.id === actor.sessionId ? undefined : actor.id;
    const fallback = this.definition.machine ? 'machine' : 'actor';
    this.name = [...new Set([base, id])].filter(Boolean).join(' ') || fallback;
  }

  get diagram(): Definition['diagram'] {
    return this.definition.diagram;
  }

  /** Only a machine is drawn inside its parent's chart. */
  get state(): string | undefined {
    return this.definition.machine && this.holder;
  }

  get isRunning(): boolean {
    return this.snapshot?.status === 'active';
  }

  moveTo(snapshot: XSnapshot): void {
    if (snapshot !== this.snapshot) {
      this.snapshot = snapshot;
      this.active = this.definition.activeIn(snapshot);
      const { context, input, output } = snapshot;
      const data = Object.entries({ context, input, output }).filter(([, is]) => is !== undefined);
      const isSame =
        data.length === Object.keys(this.data).length &&
        data.every(([key, value]) => this.data[key] === value);
      if (!isSame) this.data = Object.fromEntries(data);
    }
    for (const delayed of this.actor.clock.now ? this.delays() : []) {
      if (!this.#starts.has(delayed)) this.#starts.set(delayed, this.now());
    }
    this.changed();
  }

  /** For a change in its delays or its tasks. */
  changed(): void {
    this.#position = undefined;
  }

  read(): Position<unknown> {
    const { active, data, isRunning } = this;
    const status = this.snapshot ? STATUSES[this.snapshot.status] : 'created';
    return (this.#position ??= {
      ...{ status, active, data },
      activities: isRunning ? this.#activities() : [],
      isPresent: isRunning || (status === 'done' && !this.parent),
    });
  }

  now(): number {
    return this.actor.clock.now?.() ?? Date.now();
  }

  perform(command: RunCommand): Reply {
    if (command.type !== 'send') return {};
    if (!this.isRunning) throw new Error('That actor has ended.');
    // XState would end the actor with an error.
    if (command.message.type === '*') throw new Error('XState takes no event of the type "*".');
    return { outcome: this.#send(this, command.message) };
  }

  /** An event's type or, for one that XState makes up, the words on its arrow. */
  titleOf({ type }: XEvent, source?: ActorRun): string {
    const field = /^xstate\.(done\.actor|error\.actor|snapshot)\./.exec(type)?.[1];
    const kind = field?.split('.')[0] as 'done' | 'error' | 'snapshot' | undefined;
    if (kind && source) return triggerText({ kind, actor: source.name });
    const trigger = this.definition.handlerFor(type)?.handler.trigger;
    return trigger?.kind === 'after' ? triggerText(trigger) : type;
  }

  /** Even in the middle of a step that starts a child. */
  #activeNow(): readonly string[] {
    return this.snapshot ? this.definition.activeIn(this.actor.getSnapshot()) : [];
  }

  /** The delayed events that it has sent, and that are still to come. */
  delays(): XDelayed[] {
    const all = this.actor.system._snapshot?._scheduledEvents ?? {};
    return Object.values(all).filter(({ source }) => source === this.actor);
  }

  timerOf({ event, target }: XDelayed): Work & { readonly kind: 'timer' } {
    const found = this.definition.handlerFor(event.type);
    return {
      kind: 'timer',
      state: found?.handler.trigger.kind === 'after' ? found.state : this.diagram.outline.root.name,
      label: this.titleOf(event) + (target === this.actor ? '' : ` to ${target.id}`),
    };
  }

  #activities(): Activity[] {
    const { definition, diagram } = this;
    const tasks = [...this.tasks].map(([{ holder, name }, time]): Activity => ({
      kind: 'task',
      state: holder!,
      label: name,
      time,
    }));
    const timers = this.delays().map((delayed): Activity => {
      const { event, delay, startedAt } = delayed;
      const found = definition.handlerFor(event.type);
      const after = found?.handler.trigger.kind === 'after' ? found : undefined;
      const arrows = after && diagram.outline.get(after.state).handlers;
      return {
        ...this.timerOf(delayed),
        time: Number.isFinite(delay) ? (this.#starts.get(delayed) ?? startedAt) + delay : undefined,
        spot: after && {
          state: after.state,
          edges: arrows!.flatMap((each) =>
            each.event === event.type ? diagram.edgesOf(each) : [],
          ),
        },
      };
    });
    return [...tasks, ...timers];
  }
}
