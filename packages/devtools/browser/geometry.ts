/**
 * Runs in the page. Measures a rendered chart, and lists each place where words overlap other words
 * or a box that is not theirs, boxes overlap, or an arrow misses its states or crosses a heading.
 */
export function findCollisions(svg: Element): string[] {
  const SLACK = 1;
  const all = (selector: string, within: Element = svg) => [
    ...within.querySelectorAll<SVGGraphicsElement>(selector),
  ];
  const measure = (element: SVGGraphicsElement, name = element.textContent) => {
    const { x, y, width, height } = element.getBBox();
    return { element, name, left: x, top: y, right: x + width, bottom: y + height };
  };
  type Area = ReturnType<typeof measure>;
  const overlap = (a: Area, b: Area) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
  const holds = (outer: Area, inner: Area) =>
    inner.left > outer.left - SLACK &&
    inner.right < outer.right + SLACK &&
    inner.top > outer.top - SLACK &&
    inner.bottom < outer.bottom + SLACK;
  const depthIn = ({ left, right, top, bottom }: Area, { x, y }: DOMPoint) =>
    Math.min(x - left, right - x, y - top, bottom - y);

  const boxes = all('.state').map((state) => ({
    ...measure(all('.box', state)[0]!, `box ${state.dataset.state}`),
    isLeaf: state.matches('.leaf'),
  }));
  const labels = all('.label').map((label) => measure(all('rect', label)[0]!, label.textContent));
  const texts = all('text').map((text) => measure(text));
  const headings = texts.filter(({ element }) => element.closest('.state'));
  const found: string[] = [];
  const note = (a: { name: string }, problem: string, b: Area) =>
    found.push(`${a.name.trim()} ${problem} ${b.name.trim()}`);

  for (const text of texts) {
    const home = text.element.parentElement;
    const own = [...boxes, ...labels].find(({ element }) => element.parentElement === home)!;
    if (!holds(own, text)) note(text, 'spills out of', own);
    for (const other of [...texts, ...labels]) {
      if (other.element.parentElement !== home && overlap(text, other)) note(text, 'is on', other);
    }
  }
  for (const area of [...texts, ...labels, ...boxes]) {
    for (const box of boxes) {
      if (box.element.parentElement === area.element.parentElement) continue;
      const isNested = (!box.isLeaf && holds(box, area)) || ('isLeaf' in area && holds(area, box));
      if (overlap(area, box) && !isNested) note(area, 'overlaps', box);
    }
  }
  for (const arrow of all('.arrow[data-from]')) {
    const { from, to } = arrow.dataset;
    const [line, head] = all('path', arrow) as SVGPathElement[];
    const name = `the arrow from ${from} to ${to}`;
    for (const [path, state] of [[line!, from] as const, [head!, to] as const]) {
      const box = boxes.find((each) => each.name === `box ${state}`)!;
      if (Math.abs(depthIn(box, path.getPointAtLength(0))) > SLACK) note({ name }, 'misses', box);
    }
    const points = Array.from({ length: line!.getTotalLength() / 8 }, (_, i) =>
      line!.getPointAtLength(i * 8),
    );
    for (const area of [...headings, ...boxes.filter((box) => box.isLeaf)]) {
      if (points.some((point) => depthIn(area, point) > SLACK)) note({ name }, 'crosses', area);
    }
  }
  return texts.length ? found : ['nothing is drawn'];
}
