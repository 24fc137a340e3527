import type { Node } from '@babel/types';
import { parse } from '../source/parse.js';
import { scriptIn } from '../source/read-script.js';
import { decodeFile } from '../source/read-text.js';
import { walk } from '../source/syntax.js';
import { bindingsOf } from './bindings.js';

/** Tells whether a name of some kind, such as `action`, is given an implementation. */
export type IsProvided = (use: { readonly kind: string; readonly name: string }) => boolean;

/**
 * Reads the names in the `.provide({ actions: { … } })` calls of some files. XState's users make most
 * of those inside a component, where loading the module does not run them. Which machine a call is
 * made on is not followed.
 */
export function providedIn(paths: readonly string[]): IsProvided {
  const names = new Set(paths.flatMap(namesIn));
  return ({ kind, name }) => names.has(`${kind}s ${name}`);
}

function namesIn(path: string): string[] {
  const text = textOf(path);
  const syntax = text.includes('provide') && parse(scriptIn(path, text));
  if (!syntax) return [];
  const { locals } = bindingsOf(syntax);

  /** The fields of an object literal, by way of variables, spreads and type assertions. */
  const fieldsOf = (node: Node, above: readonly Node[] = []): [string, Node][] => {
    if (above.includes(node)) return [];
    const inner = (next: Node): [string, Node][] => fieldsOf(next, [...above, node]);
    if (node.type === 'Identifier') {
      return (locals.get(node.name) ?? []).flatMap((each) =>
        'node' in each ? inner(each.node) : [],
      );
    }
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
      return inner(node.expression);
    }
    if (node.type !== 'ObjectExpression') return [];
    return node.properties.flatMap((field): [string, Node][] => {
      if (field.type === 'SpreadElement') return inner(field.argument);
      const { key, computed } = field;
      const name =
        key.type === 'StringLiteral' ? key.value : !computed && 'name' in key && key.name;
      return typeof name === 'string' ? [[name, 'value' in field ? field.value : field]] : [];
    });
  };

  const names: string[] = [];
  walk(syntax.program, (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
    const [{ property }, [given]] = [node.callee, node.arguments];
    if (property.type !== 'Identifier' || property.name !== 'provide' || !given) return;
    for (const [kind, group] of fieldsOf(given)) {
      for (const [name] of fieldsOf(group)) names.push(`${kind} ${name}`);
    }
  });
  return names;
}

function textOf(path: string): string {
  try {
    return decodeFile(path).text;
  } catch {
    return '';
  }
}
