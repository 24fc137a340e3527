// A message may change a row while its task runs. The write of the task's outcome then loses the
// race, and without this a steady stream of messages would make the task run again and again.
import type { Machine, MachineEvent } from '../index.js';
import { nameOfTask } from './task-names.js';

type TaskEvent = Extract<MachineEvent, { type: 'task' }>;

/** By name, how each task ended, for as long as that is not written. It returns or throws. */
export type Outcomes = Map<string, () => unknown>;

/**
 * Notes the outcome of each task that has done nothing else to its machine. One that has updated
 * data or posted a message must run again, since those steps are discarded with the machine.
 */
export function noteOutcomes(machine: Machine, outcomes: Outcomes): void {
  const quiet = new Map<string, TaskEvent>();
  machine.observe((event) => {
    if (event.type === 'task') {
      const name = nameOfTask(event);
      if (event.phase === 'started') return void quiet.set(name, event);
      // Behind an async handler, the task's own steps may still be in the queue.
      if (!quiet.delete(name) || event.machine.snapshot.pending) return;
      if (event.phase === 'done') outcomes.set(name, () => event.value);
      if (event.phase === 'failed') outcomes.set(name, () => Promise.reject(event.value));
    } else if (event.type === 'step') {
      for (const [name, task] of quiet) if (mayBeFrom(task, event)) quiet.delete(name);
    }
  });
}

/** Whether a running task may have asked for a step, by `update`, `post` or the like. */
function mayBeFrom(task: TaskEvent, step: Extract<MachineEvent, { type: 'step' }>): boolean {
  const { type, state } = step.outcome.message as { type: string; state?: string };
  if (!step.internal || step.sender || step.machine !== task.machine) return false;
  return type === '$update' ? state === task.state : !type.startsWith('$');
}
