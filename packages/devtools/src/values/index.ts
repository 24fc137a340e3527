export { type Change, type Diff, diff } from './diff.js';
export { type Entry, inspect, type Inspection, REDACTED } from './inspect.js';
export { type Path, pathText } from './path.js';
export { preview } from './preview.js';
export { createRedactor, type Place, type Redact, type Redactor } from './redact.js';
export { hint, nearSpelling } from './spelling.js';
export { clip, listText, nameText, printable, quote } from './text.js';
export { isExactCopy, isPlain, type Json, toPlain } from './to-plain.js';
