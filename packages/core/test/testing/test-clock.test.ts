import { createMachine, defineTree } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('a test clock', () => {
  it('starts where it is told, and moves only by advance', () => {
    expect(createTestClock().now()).toBe(0);
    const clock = createTestClock(1000);
    clock.advance(5);
    expect(clock.now()).toBe(1005);
  });

  it('fires each timer at its own moment, oldest first among equals', () => {
    const clock = createTestClock();
    const fired: string[] = [];
    for (const [name, delay] of Object.entries({ c: 30, a: 10, b: 10, late: 31 })) {
      clock.setTimeout(() => fired.push(`${name} at ${clock.now()}`), delay);
    }
    clock.advance(30);
    expect(fired).toEqual(['a at 10', 'b at 10', 'c at 30']);
    expect([clock.pending, clock.nextIn]).toEqual([1, 1]);
  });

  it('honours what a callback sets and clears', () => {
    const clock = createTestClock();
    const [set, cleared] = [vi.fn(clock.now), vi.fn()];
    const handle = clock.setTimeout(cleared, 20);
    clock.setTimeout(() => {
      clock.clearTimeout(handle);
      clock.clearTimeout(handle);
      clock.setTimeout(set, 15);
    }, 10);
    clock.advance(100);
    expect(set).toHaveReturnedWith(25);
    expect(cleared).not.toHaveBeenCalled();
    expect([clock.pending, clock.nextIn]).toEqual([0, undefined]);
  });

  it.each([0, -5, NaN])('fires a timer of %d ms at the next advance', (delay) => {
    const clock = createTestClock(7);
    const callback = vi.fn(clock.now);
    clock.setTimeout(callback, delay);
    expect(callback).not.toHaveBeenCalled();
    clock.advance(0);
    expect(callback).toHaveReturnedWith(7);
  });

  it('stops at a callback that throws, and keeps the later timers', () => {
    const clock = createTestClock();
    clock.setTimeout(() => JSON.parse('{'), 10);
    clock.setTimeout(() => {}, 20);
    expect(() => clock.advance(50)).toThrow(SyntaxError);
    expect([clock.now(), clock.pending]).toEqual([10, 1]);
  });

  it.each([-1, NaN, Infinity])('will not advance by %d', async (ms) => {
    const clock = createTestClock();
    expect(() => clock.advance(ms)).toThrow(expect.objectContaining({ code: 'BAD_DELAY' }));
    await expect(clock.advanceAsync(ms)).rejects.toMatchObject({ code: 'BAD_DELAY' });
  });

  it('throws instead of hanging on timers that never let time pass', () => {
    const clock = createTestClock();
    const again = (): unknown => clock.setTimeout(again, 0);
    again();
    expect(() => clock.advance(1)).toThrow(expect.objectContaining({ code: 'ENDLESS_TIMERS' }));
  });
});

describe('advanceAsync', () => {
  const poller = defineTree<{ data: { root: number } }>()({
    data: 0,
    states: {
      fetching: {
        task: async ({ update, goTo }) => {
          for (let i = 0; i < 200; i++) await Promise.resolve();
          update('root', (polls) => polls + 1);
          return goTo('resting');
        },
      },
      resting: { after: { delay: 100, to: 'fetching' } },
    },
  });

  it.each([
    ['real timers', () => {}],
    ['faked global timers', () => vi.useFakeTimers()],
    ['no MessageChannel', () => vi.stubGlobal('MessageChannel', undefined)],
    [
      'faked timers and no MessageChannel, as in jsdom',
      () => vi.useFakeTimers().stubGlobal('MessageChannel', undefined),
    ],
  ])('lets tasks keep up with timers, given %s', async (_, prepare) => {
    prepare();
    const clock = createTestClock();
    const machine = createMachine(poller, { clock }).start();
    await clock.advanceAsync(300);
    expect(machine.snapshot.data.root).toBe(4);
    expect(clock.now()).toBe(300);
  });
});
