import { preview } from '../../values/index.js';
import { SourceError } from '../source/source-error.js';

const BROWSER =
  /^(window|document|navigator|location|history|self|matchMedia|HTML\w*Element) is not defined/;

/** What a module threw, and the first place in the user's own code that its stack names. */
export function explain(error: unknown): string {
  if (error instanceof SourceError) return error.message;
  if (!(error instanceof Error)) return `It threw ${preview(error, { length: 200 })}.`;
  const place = error.stack?.split('\n').find(isUsersFrame);
  const advice =
    BROWSER.test(error.message) &&
    'Modules are run in Node. Keep the tree in one that does not use the page as it loads.';
  return [String(error).trim(), place, advice].filter(Boolean).join('\n');
}

const isUsersFrame = (line: string): boolean =>
  /^\s+at .*:\d+/.test(line) && !/node_modules|node:|[\\/]dist[\\/]/.test(line);
