export const EXIT = { ok: 0, problems: 1, error: 2 } as const;

/** What a command prints, and its exit code. */
export interface Report {
  readonly output: string;
  readonly code: number;
}

/** A fault in what the command was given. Its message is all that the user needs to see. */
export class UsageError extends Error {}
