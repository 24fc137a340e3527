/** The least that a new window is opened at, if the screen has the room. */
const SIZE = { width: 1280, height: 800 };

/**
 * Opens an empty window, which lasts no longer than the page. `onClose` is called while what was put
 * in it can still be taken out. Returns nothing if the browser refuses.
 */
export function popOut(onClose: () => void): Window | undefined {
  const width = Math.min(SIZE.width, screen.availWidth);
  const height = Math.min(SIZE.height, screen.availHeight);
  const popup = open('', '_blank', `popup,width=${width},height=${height}`);
  if (!popup) return undefined;
  popup.document.title = ['Treestate', document.title].filter(Boolean).join(' – ');

  const lifetime = new AbortController();
  const close = (): void => {
    if (lifetime.signal.aborted) return;
    lifetime.abort();
    onClose();
    // A reload would leave it open and empty.
    popup.close();
  };
  popup.addEventListener('pagehide', close);
  addEventListener('pagehide', close, { signal: lifetime.signal });
  return popup;
}
