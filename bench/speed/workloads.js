// What each library is asked to do, and how its work is checked.
//
// A library's module exports one function per workload that it can run. That function takes a
// `tally`, and returns `step`, which is timed, and `read`, which says where the machine is. Each
// machine has `tally.listener` as its one subscriber; entry and exit hooks add to `tally.hooks`.

export const DEPTH = 6;
export const REGIONS = 4;

const side = (steps) => (steps % 2 ? 'on' : 'off');

/** `budget` is the least multiple of XState's speed that Treestate must reach. */
export const workloads = {
  toggle: { title: 'Toggle', budget: 20, expect: (n) => ({ at: side(n), hooks: 0 }) },
  counter: { title: 'Guarded update', budget: 15, expect: (n) => ({ at: n, hooks: 0 }) },
  deep: {
    title: 'Deep move with hooks',
    budget: 30,
    expect: (n) => ({ at: `${side(n)}${DEPTH}`, hooks: n * 2 * DEPTH }),
  },
  regions: {
    title: 'Four regions',
    budget: 15,
    expect: (n) => ({ at: Array(REGIONS).fill(side(n)).join(), hooks: 0 }),
  },
  create: { title: 'Create and start', budget: 30, expect: () => ({ at: 'off', hooks: 0 }) },
  // The general path: these must gain as much as their plain counterparts do.
  handlers: { title: 'Toggle by function', budget: 20, expect: (n) => ({ at: side(n), hooks: 0 }) },
  data: { title: 'Toggle with state data', budget: 20, expect: (n) => ({ at: n, hooks: 0 }) },
};

/** XState's idle machine must take at least this many times the memory of Treestate's. */
export const MEMORY_BUDGET = 6;
