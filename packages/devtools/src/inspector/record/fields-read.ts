import type { HandlerDefinition } from '@treestate/core';
import { listOf } from '../../graph/index.js';

const DOTTED = /\bmessage\??\.([\p{ID_Start}_$][\p{ID_Continue}$]*)/gu;
const DESTRUCTURED =
  /\bmessage\s*:\s*\{([^{}]*)\}|\{([^{}]*)\}\s*=\s*(?:\w+\.)?message\b(?!\??\.)/g;

/** The fields of a message that some handlers' source mentions. It is a guess, to fill a form with. */
export function fieldsReadBy(handlers: HandlerDefinition | readonly HandlerDefinition[]): string[] {
  const source = listOf(handlers)
    .flatMap((handler): unknown[] =>
      typeof handler === 'object' ? Object.values(handler) : [handler],
    )
    .map((code) => (typeof code === 'function' ? Function.prototype.toString.call(code) : ''))
    // The words of an error are not a field of the message.
    .join('\n')
    .replace(/\b(?:error|err|e)\??\.message\b/g, '');
  const names = [
    ...[...source.matchAll(DOTTED)].map(([, name]) => name!),
    ...[...source.matchAll(DESTRUCTURED)].flatMap(([, inParameter, inBody]) =>
      (inParameter ?? inBody!).split(',').map((part) => part.split(/[:=]/)[0]!.trim()),
    ),
  ];
  return [...new Set(names)].filter(
    (name) => name !== 'type' && /^[\p{ID_Continue}$]+$/u.test(name),
  );
}

/** Whether some handlers' guards answer the same whatever the message holds, going by their source. */
export function guardsIgnoreFields(
  handlers: HandlerDefinition | readonly HandlerDefinition[],
): boolean {
  const guards = listOf(handlers).flatMap((handler) =>
    typeof handler === 'object' ? [handler.when ?? [], handler.can ?? []].flat() : [],
  );
  // A guard made of others, such as by `allOf`, does not show their source.
  const mayRead = (guard: { name: string }): boolean =>
    guard.name.includes('(') || Function.prototype.toString.call(guard).includes('message');
  return !guards.some(mayRead);
}
