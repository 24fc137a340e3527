import { type Mistake, plant } from './plant.js';

const MISSING = /'input' is missing/;
const BARE = /NeedsNoInput/;

const inEveryHandler = (place: (handler: string) => string): Mistake[] => [
  [place("'booking'"), BARE],
  [place("[{ when: () => true, to: 'cancelled' },\n'booking' // <-\n]"), BARE],
  [place("{ to: 'booking' }"), MISSING],
  [place("{ when: ({ deps }) => deps.isFree(), to: 'booking' }"), MISSING],
  [place("[{ to: 'booking' }]"), MISSING],
  [place("{ to: ['booking', 'cancelled'] }"), /'inputs' is missing/],
  [place("({ goTo }) => goTo('booking')"), /booking needs an input/],
];

export const missingInputs = [
  ...plant('state', [
    ...inEveryHandler((handler) => `on: { confirm: ${handler} }`),
    ...inEveryHandler((handler) => `on: { 'parcel.*': ${handler} }`),
    ...inEveryHandler((handler) => `always: ${handler}`),
    ...inEveryHandler((handler) => `onDone: ${handler}`),
    ...inEveryHandler((handler) => `onError: ${handler}`),
    ...inEveryHandler((handler) => `onSnapshot: ${handler}`),
    ...inEveryHandler((handler) => `task: { run: () => 1, onError: ${handler} }`),
    ...inEveryHandler((handler) => `task: { run: () => 1, onDone: ${handler} }`).slice(1),
    ["after: { delay: 5, to: 'booking' }", MISSING],
    ["idle: [{ delay: 5, to: 'booking' }]", MISSING],
    ["after: { delay: 5, to: ['booking', 'cancelled'] }", /'inputs' is missing/],
    ["on: { confirm: { to: 'booking', inputs: () => ({ booking: '' }) } }", /input/],
    ["task: async ({ goTo }) => goTo('booking')", /booking needs an input/],
    ["task: ({ goTo }) => goTo('booking', {})", MISSING],
    ["task: ({ goTo }) => goTo('booking', { reenter: true })", MISSING],
    ["task: ({ goTo }) => goTo(['booking', 'cancelled'])", /booking needs an input/],
    ["task: ({ goTo }) => goTo(['booking', 'cancelled'], {})", /'inputs' is missing/],
    ["task: ({ goTo }) => goTo(['booking'], { inputs: {} })", /'booking' is missing/],
    ["task: (ctx) => ctx.goTo(ctx.resumed ? 'cancelled' : 'booking')", /booking needs an input/],
    ['machine: nested(label)', /needs an input/],
    ['machine: nested(() => label)', /needs an input/],
    ['machine: nested(label, { forward: false })', MISSING],
  ]),
  ...plant('root', [
    ["initial: 'booking'", BARE],
    ["initial: ['booking']", /NeedsNoInput/],
  ]),
  ...plant('rest', [['createMachine(label, {});', /input/]]),
];

export const wrongInputs = plant('state', [
  ["on: { confirm: { to: 'booking',\ninput: () => 12 // <-\n} }", /'number' is not .*'string'/],
  ["on: { confirm: { to: 'booking', input: 'Elm Street' } }", /'string' is not .*\(ctx/],
  [
    "on: { address: { to: 'cancelled',\ninput: ({ message }) => message.street // <-\n} }",
    /no input/,
  ],
  ...["'cancelled'", "['booking', 'cancelled']", "'booking', input: () => ''"].map(
    (to): Mistake => [
      `on: { address: { to: ${to},\ninputs: ({ message }) => ({ assigned: message.street }) // <-\n} }`,
      /'string' is not .*'Courier'/,
    ],
  ),
  ["task: ({ goTo }) => goTo('booking', { input: 12 })", /'number' is not .*'string'/],
  ["task: {\nrun: ({ deps }) => deps.count(), // <-\nonDone: 'assigned' }", /InputOf<"assigned"/],
  ["task: {\nrun: async () => { return 1; }, // <-\nonDone: 'booking' }", /InputOf<"booking"/],
  ["task: [{ run: async () => {}, onDone: 'booking' }]", /InputOf<"booking"/],
  ["task: { run: () => ({ name: '' }), onDone: 'assigned' }", /'rating' is missing|InputOf</],
  ['task: {\nrun: ({ deps }) => deps.find(), // <-\nonDone: () => {} }', /OutputInSchema<number>/],
  ["task: { run: () => 'one', onDone: 'cancelled' }", /OutputInSchema<number>/],
  [
    "task: { run: () => 1, onDone: { to: 'booking',\ninput: ({ output }) => output // <-\n} }",
    /'number' is not .*'string'/,
  ],
]);
