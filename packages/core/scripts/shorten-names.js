// Runs after tsc. An app's minifier cannot rename properties, since it cannot know which are
// private. So the engine's own are shortened here, in `dist`, and the source keeps its long names.
import { build } from 'esbuild';

// A name belongs here only if no public type has it and no string spells it. One that is missing
// costs a few bytes; one that should not be here fails the tests, which run on `dist`.
const INTERNAL = {
  tree: `root entrance configurations remember opened closed substates moves holdsData onTaskError
    rank automatic decides move source`,
  route: `nodes leaf holders idlers finished inside isComplete outputOf rulesFor plan before exits
    reach extensions route movers starts memories sequels keepsData completes chooser choose`,
  step: `host job began origin configuration passage editedData afterCommit stopping cargo earlier
    extra taker culprit unsettled completed toldRoot trail relayed scope committed promise rule ctx
    rest details step node visit mayUpdate decided`,
  machine: `options busy paused mailbox mail visits backlog isReady enqueue interrupt drop dropQueued
    visitOf perform guard escalate report ended releases release end listener next info remove`,
  mailbox: 'rules claim hear streak lane interrupts replay replays wasDeferred take',
  nested: 'family engine rulesOn attach revive snapshots checkpoints reconcile engineOf discard',
};

const names = Object.values(INTERNAL).flatMap((group) => group.split(/\s+/));
const shared = { format: 'esm', target: 'es2022', mangleProps: RegExp(`^(${names.join('|')})$`) };

// A trial bundle sees the whole engine, and so gives the shortest names to the commonest.
const { mangleCache } = await build({
  ...shared,
  entryPoints: ['dist/index.js'],
  bundle: true,
  minify: true,
  write: false,
  mangleCache: {},
});

await build({
  ...shared,
  entryPoints: ['types', 'tree', 'route', 'step', 'machine', 'nested'].map((folder) => `dist/${folder}/*.js`),
  outbase: 'dist',
  outdir: 'dist',
  allowOverwrite: true,
  sourcemap: true,
  sourcesContent: false,
  mangleCache,
});
