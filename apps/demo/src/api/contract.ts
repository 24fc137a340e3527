// What the page and the server agree on. Both check a form by the same rules.

export interface User {
  name: string;
  email: string;
  /** How long the user may do nothing before being signed out. */
  idleSeconds: number;
}

export interface Credentials {
  email: string;
  password: string;
}

/** Something to tell the user, and the field that it is about. Every error response is one. */
export interface Problem {
  message: string;
  field?: keyof User | keyof Credentials;
}

/** Requests reject with this when the server says no or cannot be reached. */
export class ApiError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export interface Api {
  logIn(credentials: Credentials, signal: AbortSignal): Promise<User>;
  register(account: User & Credentials, signal: AbortSignal): Promise<User>;
  /** Sends a file in parts, and yields how many bytes the server has after each. */
  upload(file: File, signal: AbortSignal): AsyncIterable<number>;
}

/** The header that asks the server to misbehave, and the ways in which it can. */
export const CONDITION_HEADER = 'x-demo-condition';
export const CONDITIONS = ['normal', 'slow', 'stalled', 'failing'] as const;
export type Condition = (typeof CONDITIONS)[number];

export const PART_BYTES = 500_000;
export const MAX_FILE_BYTES = 200_000_000;

export const MIN_PASSWORD_LENGTH = 8;
export const IDLE_LIMITS = [
  { seconds: 30, label: '30 seconds' },
  { seconds: 300, label: '5 minutes' },
  { seconds: 3600, label: '1 hour' },
];

const MAX_LENGTH = 200;

function checkEmail(email: string): Problem | undefined {
  if (email.length > MAX_LENGTH || !/^[^\s@]+@[^\s@]+$/.test(email.trim())) {
    return { field: 'email', message: 'Enter an email address, such as ada@example.com.' };
  }
}

export function checkCredentials({ email, password }: Credentials): Problem | undefined {
  const missing: Problem = { field: 'password', message: 'Enter your password.' };
  return checkEmail(email) ?? (password ? undefined : missing);
}

export function checkUser({ name, email, idleSeconds }: User): Problem | undefined {
  if (!name.trim()) return { field: 'name', message: 'Enter your name.' };
  if (name.length > MAX_LENGTH) {
    return { field: 'name', message: `Use at most ${MAX_LENGTH} characters for your name.` };
  }
  if (!IDLE_LIMITS.some(({ seconds }) => seconds === idleSeconds)) {
    return { field: 'idleSeconds', message: 'Choose one of the idle limits on offer.' };
  }
  return checkEmail(email);
}

export function checkNewPassword(password: string): Problem | undefined {
  if (password.length < MIN_PASSWORD_LENGTH || password.length > MAX_LENGTH) {
    const message = `Use ${MIN_PASSWORD_LENGTH} to ${MAX_LENGTH} characters for your password.`;
    return { field: 'password', message };
  }
}
