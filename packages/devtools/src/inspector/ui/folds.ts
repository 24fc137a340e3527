import type { Chart } from '../../layout/chart.js';

/** In a machine with more states than this, a group is collapsed unless it is active. */
const LARGE = 40;

/** How a group is until the reader says otherwise. */
type Start = 'open' | 'collapsed' | 'whileActive';

/** Which groups of one diagram are collapsed. */
export class Folds {
  /** The same set for as long as it has the same members. */
  collapsed: ReadonlySet<string> = new Set();
  /** Whether each group that the reader has chosen for is open. */
  readonly #choices = new Map<string, boolean>();
  #states: Chart['states'] = [];
  #groups = new Map<string, Start>();
  #parents = new Map<string, string | undefined>();
  /** The reader has asked for a small chart to be treated as a large one. */
  #isTidy = false;
  #active: ReadonlySet<string> | undefined;

  /** While the chart does not follow the machine, no group opens or collapses by itself. */
  update({ states }: Chart, active: readonly string[], isFollowing: boolean): void {
    if (states !== this.#states) {
      this.#states = states;
      this.#groups = groupsOf(states);
      this.#parents = new Map(states.map(({ name, parent }) => [name, parent]));
    }
    if (isFollowing || !this.#active) this.#active = new Set(active);
    const collapsed = [...this.#groups.keys()].filter((name) => !this.isOpen(name));
    const isSame =
      collapsed.length === this.collapsed.size &&
      collapsed.every((name) => this.collapsed.has(name));
    if (!isSame) this.collapsed = new Set(collapsed);
  }

  isGroup(name: string): boolean {
    return this.#groups.has(name);
  }

  isOpen(name: string): boolean {
    const start = this.#groups.get(name);
    const byItself = start === 'open' && !this.#isTidy;
    const isWanted = start !== 'collapsed' && (byItself || this.#active!.has(name));
    return !start || (this.#choices.get(name) ?? isWanted);
  }

  setOpen(name: string, isOpen: boolean): void {
    if (this.isGroup(name)) this.#choices.set(name, isOpen);
  }

  /** Opens every group around a state. */
  reveal(name: string): void {
    for (let at = this.#parents.get(name); at !== undefined; at = this.#parents.get(at)) {
      if (!this.isOpen(at)) this.setOpen(at, true);
    }
  }

  openAll(): void {
    for (const name of this.#groups.keys()) this.#choices.set(name, true);
  }

  /** Collapses every group that is not active. */
  collapseInactive(active: readonly string[]): void {
    this.#choices.clear();
    this.#active = new Set(active);
    this.#isTidy = true;
  }
}

function groupsOf(states: Chart['states']): Map<string, Start> {
  const roots = new Map<string | undefined, string>();
  const sizes = new Map<string, number>();
  const withStates = new Set<string | undefined>();
  const withMachines = new Set<string | undefined>();
  for (const { name, parent, isMachine } of states) {
    const root = parent === undefined || isMachine ? name : roots.get(parent)!;
    roots.set(name, root);
    sizes.set(root, (sizes.get(root) ?? 0) + 1);
    (isMachine ? withMachines : withStates).add(parent);
  }

  const groups = new Map<string, Start>();
  for (const { name, parent, isMachine } of states.slice(1)) {
    // A nested machine is one click away: on its state or, if that has states of its own, on itself.
    if (!withStates.has(name)) {
      if (withMachines.has(name)) groups.set(name, 'collapsed');
    } else if (isMachine) {
      groups.set(name, withStates.has(parent) ? 'collapsed' : 'open');
    } else {
      groups.set(name, sizes.get(roots.get(name)!)! > LARGE ? 'whileActive' : 'open');
    }
  }
  return groups;
}
