import type { Span, Tone } from './text-line.js';

// The browser's colours are chosen to be readable on both a light and a dark console.
const TONES: Record<Tone, { ansi?: number; css: string }> = {
  plain: { css: '' },
  faint: { ansi: 2, css: 'color:#808a96' },
  strong: { ansi: 1, css: 'font-weight:bold' },
  good: { ansi: 32, css: 'color:#2b9a52' },
  warn: { ansi: 33, css: 'color:#c27c0e' },
  error: { ansi: 31, css: 'color:#e5484d' },
  move: { ansi: 36, css: 'color:#3b86e8' },
};

export const plainText = (spans: readonly Span[]): string => spans.map(([, text]) => text).join('');

export function ansiText(spans: readonly Span[]): string {
  const painted = spans.map(([tone, text]) => {
    const { ansi } = TONES[tone];
    return ansi ? `\x1b[${ansi}m${text}\x1b[0m` : text;
  });
  return painted.join('');
}

/** Arguments for a browser's `console.log`. Chromium rescans what `%s` inserts, so `%` is doubled. */
export function styledArguments(spans: readonly Span[], color: boolean): string[] {
  const format = spans.map(([, text]) => `%c${text.replaceAll('%', '%%')}`).join('');
  return [format, ...spans.map(([tone]) => (color ? TONES[tone].css : ''))];
}

interface Host {
  readonly process?: {
    readonly stdout?: { readonly isTTY?: boolean };
    readonly env?: Record<string, string | undefined>;
  };
  readonly navigator?: object;
}

/** A simulated DOM under Node still has a `stdout`, and a bundler's stand-in `process` has none. */
export function isBrowser(): boolean {
  const { process, navigator } = globalThis as Host;
  return !process?.stdout && navigator !== undefined;
}

export function terminalHasColor(): boolean {
  const { stdout, env = {} } = (globalThis as Host).process ?? {};
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return !!stdout?.isTTY && !env.NO_COLOR && env.TERM !== 'dumb';
}
