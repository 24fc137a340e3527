// Frameworks report mismatches and misuse on the console, so any word there fails the test.
import { afterEach, beforeEach, expect, vi } from 'vitest';

let said: unknown[][];

beforeEach(() => {
  said = [];
  for (const level of ['error', 'warn'] as const) {
    vi.spyOn(console, level).mockImplementation((...words) => void said.push(words));
  }
});

afterEach(() => {
  vi.restoreAllMocks();
  expect(said).toEqual([]);
});

/** For a test that expects a complaint: takes what has been said so far. */
export const takeConsole = (): unknown[][] => said.splice(0);
