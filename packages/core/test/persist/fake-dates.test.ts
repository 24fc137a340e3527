import { createMachine, defineTree } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { afterEach, expect, it, vi } from 'vitest';

const RealDate = Date;

function reloaded(at: Date): Date {
  const tree = defineTree({ data: () => ({ at }), states: { only: {} } });
  const from = load(tree, save(createMachine(tree).start()));
  return (createMachine(tree, { from }).snapshot.data.root as { at: Date }).at;
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('a date is saved, loaded and saved again while a subclass stands in for Date', () => {
  vi.stubGlobal('Date', class ClockDate extends RealDate {});
  expect(reloaded(reloaded(new Date(5))).getTime()).toBe(5);
  expect(reloaded(reloaded(new RealDate(6))).getTime()).toBe(6);
});

it('a date that was made under fake timers is saved after they have gone', () => {
  vi.useFakeTimers();
  const at = new Date(5);
  vi.useRealTimers();
  expect(reloaded(at)).toStrictEqual(new Date(5));
});

it("a program's own subclass is still refused under fake timers", () => {
  vi.useFakeTimers();
  class Birthday extends RealDate {}
  expect(() => reloaded(new Birthday(5))).toThrow(/instance of "Birthday"/);
});
