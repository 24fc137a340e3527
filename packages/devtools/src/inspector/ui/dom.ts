import { attributesOf, type Shape, SVG_NAMESPACE } from '../../svg/shape.js';

// The panel is built from nodes and never from markup, so no text can become an element, and it
// works under Trusted Types.

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes | string = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  const all = typeof attributes === 'string' ? { class: attributes } : attributes;
  for (const [name, value] of Object.entries(all)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => !!child));
}

/** Leaves the node alone when it already says so, which keeps a selection and a screen reader calm. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

export function button(label: string, onClick: () => void, name = 'button'): HTMLButtonElement {
  const element = h('button', { type: 'button', class: name }, label);
  element.addEventListener('click', onClick);
  return element;
}

export function toElement(
  node: Shape,
  found?: (subject: object, element: Element) => void,
): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, node.tag);
  for (const [name, value] of attributesOf(node)) element.setAttribute(name, value);
  for (const child of node.children) {
    element.append(typeof child === 'string' ? child : toElement(child, found));
  }
  if (node.subject) found?.(node.subject, element);
  return element;
}

/** Returns a function that says whether it was given anything different from the time before. */
export function changeDetector(): (...inputs: unknown[]) => boolean {
  let last: unknown[] | undefined;
  return (...inputs) => {
    const isSame = last?.length === inputs.length && last.every((x, i) => Object.is(x, inputs[i]));
    last = inputs;
    return !isSame;
  };
}

/** Calls `onMove` as the pointer moves, for as long as it is down. */
export function onDrag(element: HTMLElement, onMove: (at: PointerEvent) => void): void {
  element.addEventListener('pointerdown', ({ button, pointerId }) => {
    if (button === 0) element.setPointerCapture(pointerId);
  });
  element.addEventListener('pointermove', (event) => {
    if (element.hasPointerCapture(event.pointerId)) onMove(event);
  });
}

/** Runs the action for a key, if there is one, in place of what the browser would do. */
export function onKeys(element: HTMLElement, actions: Record<string, () => void>): void {
  element.addEventListener('keydown', (event) => {
    if (event.target !== element || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]!();
  });
}

/** Moving an element loses its scroll position and its focus. This puts them back. */
export function keepingPlace(within: HTMLElement, move: () => void): void {
  const focused = within.querySelector<HTMLElement>(':focus');
  const scrolled = [...within.querySelectorAll('.list, .scroll')].map(
    (each) => [each, each.scrollTop] as const,
  );
  move();
  for (const [element, top] of scrolled) element.scrollTop = top;
  focused?.focus({ preventScroll: true });
}
