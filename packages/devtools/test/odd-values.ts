const fail = (): never => {
  throw new Error('touched');
};

function cyclic(): object {
  const node: Record<string, unknown> = { name: 'loop' };
  node.self = node;
  return node;
}

function revoked(): object {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const endless = (): object =>
  new Proxy(
    {},
    {
      ownKeys: () => ['left', 'right'],
      getOwnPropertyDescriptor: () => ({ value: endless(), enumerable: true, configurable: true }),
    },
  );

const numbers = (): number[] => Array.from({ length: 100_000 }, (_, at) => at);

/** Makers of values that break naive printers. Each call gives a new one. */
export const ODD_VALUES: Record<string, () => unknown> = {
  'a cycle': cyclic,
  'a long array': () => numbers().map((id) => ({ id })),
  'a sparse array': () => new Array(2 ** 32 - 1),
  'a wide object': () => Object.fromEntries(numbers().map((at) => [`key${at}`, at])),
  'a large map': () => new Map(numbers().map((at) => [{ at }, at])),
  'a large set': () => new Set(numbers()),
  'a large buffer': () => new Uint8Array(10_000_000),
  'a long string': () => '\0'.repeat(1_000_000),
  'a long key': () => ({ ['k'.repeat(1_000_000)]: 1 }),
  'a long error': () => new Error('e'.repeat(1_000_000), { cause: cyclic() }),
  'deep nesting': () => numbers().reduce<object>((inner) => ({ inner }), {}),
  'shared branches': () =>
    numbers()
      .slice(0, 60)
      .reduce<object>((part) => [part, part, part], {}),
  'a BigInt': () => 10n ** 500n,
  'a symbol': () => Symbol('\x1b[31m'),
  'no prototype': () => Object.create(null),
  'a throwing getter': () => Object.defineProperty({}, 'bad', { get: fail, enumerable: true }),
  'a throwing toJSON': () => ({ toJSON: fail, toString: fail }),
  'a throwing proxy': () => new Proxy({}, new Proxy({}, { get: () => fail })),
  'a revoked proxy': revoked,
  'an endless proxy': endless,
  'a false map': () => ({ [Symbol.toStringTag]: 'Map', size: 3 }),
  'an invalid date': () => new Date(NaN),
  'the global object': () => ({ globalThis }),
};
