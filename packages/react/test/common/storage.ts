// Forms of `persist`'s storage. Those that work keep their text in `localStorage`.

/** What `() => localStorage` does on a server. */
export function missing(): never {
  throw new ReferenceError('localStorage is not defined');
}

/** Synchronous, and not Web Storage. */
export const asCookie = {
  getItem: (key: string) => localStorage.getItem(key),
  setItem: (key: string, text: string) => localStorage.setItem(key, text),
  removeItem: (key: string) => localStorage.removeItem(key),
};

export const asynchronous = {
  getItem: async (key: string) => localStorage.getItem(key),
  setItem: async (key: string, text: string) => localStorage.setItem(key, text),
  removeItem: async (key: string) => localStorage.removeItem(key),
};
