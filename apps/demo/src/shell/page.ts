// The parts of index.html that scripts use.

function find<Found extends Element>(selector: string, type: new () => Found): Found {
  const element = document.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${selector}.`);
}

export const page = find('#page', HTMLElement);
export const stage = find('#stage', HTMLElement);
export const conditionPicker = find('#condition', HTMLSelectElement);
