/**
 * Code with one mistake, and the words that its error must have. In code of several lines, a
 * closing `// <-` marks the line at fault.
 */
export type Mistake = [code: string, words: RegExp];

export interface Planted {
  code: string;
  words: RegExp;
  source: string;
  line: number;
}

const OTHER_STATES = Array.from({ length: 30 }, (_, i) => `waitingForStep${i}: {}`).join(', ');

/**
 * A correct module, but for what is put in its gaps. It has many states, since the compiler prints
 * their names in its errors, where they can push the cause out of sight.
 */
export const moduleWith = ({ root = '', state = '', rest = '' }) => `
import { createMachine, defineTree, nested, nestedEach, type Tree } from '@treestate/core';

interface Courier { name: string; rating: number }

const label = defineTree<{ input: { root: string }; data: { root: string } }>()({
  data: ({ input }) => input,
  states: { printing: {}, printed: {} },
});

interface Delivery {
  messages:
    | { type: 'confirm' }
    | { type: 'withdraw' }
    | { type: 'address'; street: string }
    | { type: 'parcel.weighed'; grams: number }
    | { type: 'parcel.lost' };
  data: { root: { tries: number; note?: string }; queued: string[]; assigned: Courier };
  input: { assigned: Courier; booking: string };
  output: { counting: number };
  deps: { find(): Promise<Courier>; count(): Promise<number>; isFree(): boolean };
}

export const delivery = defineTree<Delivery>()({
  data: { tries: 0 },
  ${root}
  states: {
    queued: {
      data: [],
      states: {
        counting: {
          ${state}
        },
      },
    },
    booking: {},
    assigned: { data: ({ input }) => input },
    cancelled: { final: true },
    ${OTHER_STATES},
  },
});
${rest}
`;

export function plant(gap: 'root' | 'state' | 'rest', mistakes: Mistake[]): Planted[] {
  return mistakes.map(([code, words]) => {
    const marked = code.includes('// <-') ? code : `${code} // <-`;
    const source = moduleWith({ [gap]: gap === 'rest' ? marked : `${marked}\n,` });
    const line = source.split('\n').findIndex((text) => text.endsWith('// <-')) + 1;
    return { code: code.replace(/\s+/g, ' '), words, source, line };
  });
}

/** What a reader takes in of an error: all of a short one, and the start of each line of a long one. */
export const glanceAt = (error: string): string =>
  error.length <= 400 ? error : error.replace(/^(.{160}).*/gm, '$1');
