/** JavaScript names an inline function after the field that holds it, which tells nothing. */
export function nameOf(
  code: { name: string } | undefined,
  ...fields: string[]
): string | undefined {
  if (!code) return undefined;
  const name = String(code.name).replace(/^(bound )+/, '');
  return fields.includes(name) ? '' : name;
}

export function listOf<T>(value: T | readonly T[] | undefined): T[] {
  return value === undefined ? [] : Array.isArray(value) ? [...value] : [value as T];
}
