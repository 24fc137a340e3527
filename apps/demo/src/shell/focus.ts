/**
 * When a change of state removes the focused control, moves the focus to the nearest element marked
 * `data-focus`, so that a keyboard user is never sent back to the top of the page.
 */
export function rescueFocus(stage: HTMLElement): void {
  /** The focused element and its ancestors, as they were before any was removed. */
  let trail: Element[] = [];

  document.addEventListener('focusin', (event) => {
    trail = event.composedPath().filter((node) => node instanceof Element);
  });

  new MutationObserver(() => {
    const wasRemoved = trail.includes(stage) && !trail[0]?.isConnected;
    if (!wasRemoved || document.activeElement !== document.body) return;
    trail
      .filter((ancestor) => ancestor.isConnected)
      .map((ancestor) => ancestor.querySelector<HTMLElement>('[data-focus]'))
      .find((heir) => heir)
      ?.focus();
  }).observe(stage, { childList: true, subtree: true });
}
