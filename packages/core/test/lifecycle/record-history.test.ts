import { createMachine, defineTree, nested, recordHistory } from '@treestate/core';
import * as lifecycle from '@treestate/core/lifecycle';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, it } from 'vitest';

const player = defineTree({
  on: { crash: { to: 'off', run: () => JSON.parse('{') } },
  states: {
    off: { on: { power: 'on' } },
    on: {
      on: { power: 'off' },
      states: {
        paused: { on: { toggle: 'loading', again: 'paused', touch: () => {} } },
        loading: { always: 'playing' },
        playing: { on: { toggle: 'paused' } },
      },
    },
  },
});

function setUp(options?: { limit: number }) {
  const clock = createTestClock();
  const machine = createMachine(player, { clock, onError() {} }).start();
  const history = recordHistory(machine, options);
  /** Sends each message ten milliseconds after the last. */
  const send = (...messages: string[]) => {
    for (const message of messages) {
      clock.advance(10);
      machine.send(message);
    }
  };
  return { clock, machine, history, send };
}

describe('recordHistory', () => {
  it('is exported from the lifecycle entry point too', () => {
    expect(lifecycle.recordHistory).toBe(recordHistory);
  });

  it('keeps the last five leaves, those only passed through included', () => {
    const { history, send } = setUp();
    expect(history.states).toEqual(['off']);
    send('power', 'toggle', 'toggle', 'toggle');
    expect(history.states).toEqual(['loading', 'playing', 'paused', 'loading', 'playing']);
    expect([history.was('off'), history.enteredAt('off')]).toEqual([false, undefined]);
  });

  it('counts a re-entry, and no step that stayed or failed', () => {
    const { history, send } = setUp();
    send('power', 'again', 'touch', 'unknown', 'crash');
    expect(history.states).toEqual(['off', 'paused', 'paused']);
    expect(history.enteredAt('paused')).toBe(20);
  });

  it('knows of a parent for as long as it keeps one of its leaves', () => {
    const { history, send } = setUp({ limit: 2 });
    expect(history.was('on')).toBe(false);
    send('power', 'toggle', 'toggle', 'power');
    expect([history.was('on'), history.enteredAt('on')]).toEqual([true, 10]);
    history.limit = 1;
    expect(history.was('on')).toBe(false);
  });

  it('has a limit that can be changed', () => {
    const { history, send } = setUp();
    send('power', 'toggle');
    history.limit = 2;
    history.limit = Infinity;
    send('power');
    expect([history.states, history.limit]).toEqual([['loading', 'playing', 'off'], Infinity]);
  });

  it.each([0, -1, 1.5, NaN])('cannot keep %d states', (limit) => {
    const error = expect.objectContaining({ code: 'BAD_OPTION' });
    const { history } = setUp();
    expect(() => setUp({ limit })).toThrow(error);
    expect(() => (history.limit = limit)).toThrow(error);
    expect(history.limit).toBe(5);
  });

  it('is up to date when a subscriber reads it', () => {
    const { machine, history, send } = setUp();
    const seen: unknown[] = [];
    machine.subscribe(({ state }) => seen.push([history.states, history.enteredAt(state)]));
    send('power');
    expect(seen).toEqual([[['off', 'paused'], 10]]);
    expect(history.states).toEqual(['off', 'paused']);
  });

  it('dates the first states from the start, if it began before', () => {
    const clock = createTestClock();
    const tree = defineTree({
      states: { boot: { always: 'check' }, check: { always: 'ready' }, ready: {} },
    });
    const machine = createMachine(tree, { clock });
    const history = recordHistory(machine);
    clock.advance(7);
    machine.start();
    clock.advance(7);
    expect([history.states, history.enteredAt('ready')]).toEqual([['boot', 'check', 'ready'], 7]);
  });

  it('follows every region, and no nested machine', () => {
    const tree = defineTree({
      parallel: true,
      states: {
        deck: { machine: nested(player) },
        lamp: { states: { dark: { on: { flip: 'lit' } }, lit: { on: { flip: 'dark' } } } },
      },
    });
    const machine = createMachine(tree).start();
    const history = recordHistory(machine, { limit: 2 });
    for (const message of ['flip', 'power', 'flip']) machine.send(message);
    expect(history.states).toEqual(['lit', 'dark']);
    expect(history.was('deck')).toBe(true);
  });

  it('notes a restore', () => {
    const { machine, history } = setUp();
    machine.restore({ active: ['playing'] });
    expect(history.states).toEqual(['off', 'playing']);
  });

  it('keeps what it has after stop, and adds nothing', () => {
    const { history, send } = setUp();
    send('power');
    history.stop();
    send('toggle');
    expect([history.states, history.was('playing')]).toEqual([['off', 'paused'], false]);
  });
});
