// A package's entry points, and the fields of its manifest that follow from them.

/**
 * Each module in `exports`: its `subpath`, its ES module, and its CommonJS twin short of the ending.
 * A new entry point needs only its subpath and the path of its ES module.
 */
export function entryPointsOf({ exports }) {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const module = target.default ?? target;
    if (!module.endsWith('.js')) return [];
    const name = subpath === '.' ? 'index' : subpath.slice(2).replaceAll('/', '-');
    return [{ subpath, module, name, commonJs: `./dist/cjs/${name}` }];
  });
}

/**
 * Whatever can load an ES module gets that one, by `import` or by `require`, so that a program has
 * one copy. Node and Deno say that they can with `module-sync`, and bundlers with `module`. The rest
 * get CommonJS, as Jest does. Metro shares its conditions with Jest, so it gets CommonJS both ways.
 */
function conditionsOf({ module, commonJs }, hasProduction) {
  const production = hasProduction && { production: module.replace('/dist/', '/dist/production/') };
  const esModule = production ? { ...production, default: module } : module;
  return {
    require: {
      types: `${commonJs}.d.cts`,
      'module-sync': esModule,
      module: esModule,
      bun: esModule,
      default: `${commonJs}.cjs`,
    },
    types: declarationsOf(module),
    'react-native': `${commonJs}.cjs`,
    ...production,
    default: module,
  };
}

const declarationsOf = (module) => module.replace(/\.js$/, '.d.ts');

/** `main`, `types` and `typesVersions` serve tools that do not read `exports`, as `node10` does not. */
function entryFieldsOf(manifest) {
  const entries = entryPointsOf(manifest);
  const main = entries.find(({ subpath }) => subpath === '.');
  const hasProduction = Boolean(manifest.exports['.'].production);
  const conditions = entries.map((entry) => [entry.subpath, conditionsOf(entry, hasProduction)]);
  const subpathTypes = entries
    .filter((entry) => entry !== main)
    .map(({ subpath, module }) => [subpath.slice(2), [declarationsOf(module)]]);
  return {
    main: `${main.commonJs}.cjs`,
    types: declarationsOf(main.module),
    typesVersions: subpathTypes.length ? { '*': Object.fromEntries(subpathTypes) } : undefined,
    exports: { ...manifest.exports, ...Object.fromEntries(conditions) },
  };
}

/** The manifest with those fields brought up to date, together where `exports` stands. */
export function withEntryFields(manifest) {
  const fields = entryFieldsOf(manifest);
  return Object.fromEntries(
    Object.entries(manifest).flatMap(([key, value]) => {
      if (key === 'exports') return Object.entries(fields);
      return key in fields ? [] : [[key, value]];
    }),
  );
}
