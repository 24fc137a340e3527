import type { Inputs } from './source/inputs.js';
import { UsageError } from './source/usage-error.js';

export const EXIT = { ok: 0, problems: 1, error: 2 } as const;

/** Something that went wrong without ending the run. */
export interface Failure {
  /** Absent if no one file is the cause. */
  readonly file?: string;
  readonly message: string;
}

/** What a command prints, and its exit code. */
export interface Report {
  readonly output: string;
  /** For standard error. */
  readonly failures?: readonly Failure[];
  readonly code: number;
}

/** One run of a command whose options have been checked. It adds what it reads to `inputs`. */
export type Command = (inputs: Inputs) => Promise<Report>;

/** The report of a run that an error ended. */
export function reportOf(error: unknown): Report {
  const message =
    error instanceof UsageError ? error.message : String((error as Error).stack ?? error);
  return { output: '', failures: [{ message }], code: EXIT.error };
}
