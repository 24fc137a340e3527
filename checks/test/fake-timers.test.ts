// @vitest-environment jsdom
import { defineTree } from '@treestate/core';
import { explore } from '@treestate/core/testing';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.useRealTimers());

test("explore, and so the test clock, settles tasks under Vitest's fake timers in jsdom", async () => {
  vi.useFakeTimers();
  const page = defineTree({
    states: { loading: { task: async ({ goTo }) => goTo('ready') }, ready: {} },
  });
  const { paths } = await explore(page, { messages: [] });
  expect(paths.ready).toEqual([{ type: '$settle' }]);
});
