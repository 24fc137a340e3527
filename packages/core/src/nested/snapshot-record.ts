import type { Snapshot } from '../types/snapshot.js';

// The snapshots of a `nestedEach`'s children, by key. Each change makes a new version, and an old
// snapshot must go on showing the old one. Copying a record at each change would make a child's step
// cost as much as all its siblings, so versions share a tree, and a record is made only when read.

/** A node holds the item at its place, and the places that continue with each next digit. */
type Places = readonly [item?: Snapshot, ...below: (Places | undefined)[]];

const BASE = 16;

function withItem(places: Places = [], place: number, item: Snapshot): Places {
  const copy: unknown[] = [...places];
  const branch = 1 + (place % BASE);
  if (place) copy[branch] = withItem(copy[branch] as Places, Math.floor(place / BASE), item);
  else copy[0] = item;
  return copy as unknown as Places;
}

const itemAt = (places: Places | undefined, place: number): Snapshot | undefined =>
  place ? itemAt(places?.[1 + (place % BASE)] as Places, Math.floor(place / BASE)) : places?.[0];

/** One version. It never changes, and keeps no earlier or later one alive. */
export class SnapshotRecord {
  /** Each key's place. Versions share this until the keys change. */
  readonly #keys: ReadonlyMap<string, number>;
  readonly #places: Places;
  #record: object | undefined;

  private constructor(keys: ReadonlyMap<string, number>, places: Places) {
    this.#keys = keys;
    this.#places = places;
  }

  static of(entries: readonly (readonly [string, Snapshot])[]): SnapshotRecord {
    return new SnapshotRecord(
      new Map(entries.map(([key], place) => [key, place])),
      entries.reduce<Places>(
        (places, [, snapshot], place) => withItem(places, place, snapshot),
        [],
      ),
    );
  }

  with(key: string, snapshot: Snapshot): SnapshotRecord {
    return new SnapshotRecord(this.#keys, withItem(this.#places, this.#keys.get(key)!, snapshot));
  }

  /** How it stands in `snapshot.children`. A small one is a plain value, which a console can show. */
  get property(): PropertyDescriptor {
    const get = (): object =>
      (this.#record ??= Object.fromEntries(
        [...this.#keys].map(([key, place]) => [key, itemAt(this.#places, place)]),
      ));
    return this.#keys.size > BASE ? { get } : { value: get() };
  }
}
