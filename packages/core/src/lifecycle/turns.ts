/** One event's hold on its record. */
export interface Turn {
  /** How many turns have been asked for on the record so far. */
  readonly asked: () => number;
  /** Lets the next event begin. Harmless twice. */
  readonly end: () => void;
}

interface Line {
  asked: number;
  last: Promise<void> | undefined;
}

/** By record, not by lifecycle: two lifecycles on one record must not undo each other's fields. */
const lines = /* @__PURE__ */ new WeakMap<object, Line>();

/** Runs `work` once all that was asked for earlier on this record is over. */
export async function inTurn<T>(record: object, work: (turn: Turn) => Promise<T>): Promise<T> {
  const line = lines.get(record) ?? { asked: 0, last: undefined };
  const earlier = line.last;
  let end!: () => void;
  line.last = new Promise((resolve) => (end = resolve));
  line.asked++;
  lines.set(record, line);

  await earlier;
  try {
    return await work({ asked: () => line.asked, end });
  } finally {
    end();
  }
}
