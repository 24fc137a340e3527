import type { Message } from '@treestate/core';
import {
  type Change,
  clip,
  type Json,
  pathText,
  printable,
  type Redactor,
  toPlain,
} from '../values/index.js';
import type { Entry } from './entry.js';

export function jsonLine(entry: Entry, hides: Redactor | undefined): string {
  const { message, data, failure, duration, ...rest } = entry;
  const record = {
    ...rest,
    message: message && messageJson(message, hides),
    changes: data?.changes.length ? data.changes.map((each) => changeJson(each, hides)) : undefined,
    moreChanges: data?.more || undefined,
    error: failure && toPlain(failure.error, { path: ['error'], hides, length: 1000 }),
    duration: duration && Number(duration.toFixed(3)),
  };
  // JSON leaves some control characters as they are, and `printable` escapes them as JSON would.
  return printable(JSON.stringify(record));
}

function messageJson(message: Message, hides: Redactor | undefined): Json {
  const type = clip(message.type, 200);
  // The record's `error` has it, under the path that `redact` knows it by.
  if (type === '$error') return { type };
  const plain = toPlain(message, { path: ['message'], hides, length: 2000 });
  return typeof plain === 'object' ? { ...plain, type } : { type };
}

function changeJson({ kind, path, ...sides }: Change, hides: Redactor | undefined): Json {
  const values = Object.entries(sides).map(([side, value]) => [
    side,
    toPlain(value, { path, hides, length: 500 }),
  ]);
  return { kind, path: pathText(path.slice(1)), ...Object.fromEntries(values) };
}
