import { askGuards, fireTimer } from '@treestate/core';
import type { Redactor } from '../../values/index.js';
import type { Reply, RunCommand } from '../protocol/commands.js';
import { replaced } from './edit.js';
import type { LiveRun } from './live-run.js';

/** The commands that need nothing but the machine. */
export type Direct = RunCommand & { readonly type: 'send' | 'fire' | 'edit' | 'probe' };

export async function drive(run: LiveRun, command: Direct, hides?: Redactor): Promise<Reply> {
  const { machine, diagram } = run;
  switch (command.type) {
    case 'send':
      return { outcome: (await machine.sendAsync(command.message)).status };
    case 'fire': {
      const timer = run.timerOf(command.timer);
      return timer && fireTimer(machine, timer)
        ? {}
        : { problem: 'That timer is no longer running.' };
    }
    case 'edit': {
      const [key, ...path] = command.path;
      const state = String(key);
      const { data } = machine.snapshot;
      if (!Object.hasOwn(data, state)) return { problem: 'That state is no longer active.' };
      const edited = (old: unknown) =>
        replaced(old, path, command.value, { path: ['data', state], hides });
      // Tried outside a step first, so that an edit that cannot be made is no error in the app.
      edited(data[state]);
      return { outcome: machine.data(state).update(edited).status };
    }
    case 'probe':
      return {
        answers: command.messages.map((message) =>
          askGuards(machine, message).map((asked) => diagram.questionOf(asked, message)),
        ),
      };
  }
}
