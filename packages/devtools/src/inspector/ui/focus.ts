import type { Box, Drawing } from '../../layout/drawing.js';

/** Works out what a view that follows a machine should show. */
export class Focus {
  /** The active states, those that became so most lately first. */
  #recent: readonly string[] = [];

  /** Call it with each position, drawn or not. */
  note(active: readonly string[]): void {
    const [isActive, wasActive] = [new Set(active), new Set(this.#recent)];
    this.#recent = [
      ...active.filter((name) => !wasActive.has(name)),
      ...this.#recent.filter((name) => isActive.has(name)),
    ];
  }

  /** The innermost active boxes, then what is worth seeing with the first of them if there is room. */
  of(
    { arrows }: Drawing,
    boxOf: (name: string) => Box | undefined,
  ): { active: Box[]; near: Box[] } {
    const boxesOf = (names: readonly (string | undefined)[]): Box[] => [
      ...new Set(names.flatMap((name) => (name === undefined ? [] : (boxOf(name) ?? [])))),
    ];
    const boxes = boxesOf(this.#recent);
    const holders = new Set(boxes.map((box) => box.state.parent));
    const active = boxes.filter((box) => !holders.has(box.state.name));
    const { name, parent } = active[0]?.state ?? {};
    const targets = arrows.filter(({ from }) => from === name).map(({ to }) => to);
    return { active, near: boxesOf([parent, ...targets]) };
  }
}
