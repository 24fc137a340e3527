import { clip, preview } from '../../../packages/devtools/dist/values/index.js';
import { type Line, MAX_LENGTH, MAX_LINES, type News, type Problem } from '../messages.js';
import { lineOf } from '../program/program.js';

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return value instanceof Error
    ? `${value.name}: ${value.message}`
    : preview(value, { length: 400 });
}

/** Holds what a program prints and throws until the frame asks, so that no flood leaves the worker. */
export class Output {
  #lines: Line[] = [];
  #problem: Problem | undefined;

  print(level: Line['level'], ...values: unknown[]): void {
    // `%c` takes a style, as the logger's lines do.
    if (typeof values[0] === 'string' && values[0].includes('%c')) {
      const parts = values[0].split('%c');
      values = [parts.join(''), ...values.slice(parts.length)];
    }
    this.#lines.push({ level, text: clip(values.map(textOf).join(' '), MAX_LENGTH) });
    if (this.#lines.length > MAX_LINES) this.#lines.shift();
  }

  fail(error: unknown): void {
    this.#problem ??= { text: clip(textOf(error), MAX_LENGTH), line: lineOf(error) };
  }

  take(): News {
    const news = { lines: this.#lines, problem: this.#problem };
    this.#lines = [];
    this.#problem = undefined;
    return news;
  }

  /** Takes over the console and whatever is not caught. */
  capture(): void {
    // The program's own line can be far below a library's `throw`.
    Error.stackTraceLimit = 100;
    for (const method of [
      'log',
      'info',
      'debug',
      'dir',
      'table',
      'group',
      'groupCollapsed',
    ] as const) {
      console[method] = (...values: unknown[]) => this.print('log', ...values);
    }
    console.warn = (...values) => this.print('warn', ...values);
    console.error = (...values) => this.print('error', ...values);
    addEventListener('error', (event) => {
      event.preventDefault();
      this.fail(event.error ?? event.message);
    });
    addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      this.fail(event.reason);
    });
  }
}
