import { expect } from 'vitest';
import type { Run, Turn } from '../support/random-runs.js';
import { MESSAGES } from '../support/tree-specs.js';

const placeOf = ({ machine }: Run) => ({
  checkpoint: machine.checkpoint(),
  can: MESSAGES.map((type) => machine.snapshot.can(type)),
});

/** Plays the same turns on two machines, which must call the same code and end up in one place. */
export async function expectAlike(original: Run, other: Run, turns: Turn[]): Promise<void> {
  expect(placeOf(other)).toEqual(placeOf(original));
  for (const turn of turns) {
    const [expected, actual] = [original, other].map(async (run) => {
      run.probe.calls.length = run.errors.length = 0;
      const statuses = await run.play(turn);
      const calls = [...run.probe.calls];
      return { statuses, calls, errors: run.errors.map(String), ...placeOf(run) };
    });
    expect(await actual).toEqual(await expected);
  }
}
