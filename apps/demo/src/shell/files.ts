/** Asks the user for files. Resolves with none if they change their mind. */
export function chooseFiles(): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Files of zeros, large enough to watch and to cancel. */
export function sampleFiles(): File[] {
  const megabytes = { 'holiday.mov': 14, 'interview.wav': 9, 'slides.pdf': 4 };
  return Object.entries(megabytes).map(([name, size]) => {
    return new File([new Uint8Array(size * 1e6)], name);
  });
}
