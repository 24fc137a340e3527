export interface Track {
  title: string;
  seconds: number;
  /** The colour of its cover, in degrees. */
  hue: number;
  /** Its tune as MIDI note numbers, which the page's synthesiser repeats. */
  notes: readonly number[];
}

export const playlist: readonly Track[] = [
  { title: 'First Leaves', seconds: 24, hue: 150, notes: [60, 64, 67, 72, 69, 67, 64, 62] },
  { title: 'Deep Roots', seconds: 32, hue: 45, notes: [50, 57, 53, 60, 57, 55, 53, 52] },
  { title: 'Canopy at Night', seconds: 40, hue: 275, notes: [69, 76, 72, 71, 64, 67, 71, 74] },
];

export function trackAt(index: number): Track {
  const track = playlist[index];
  if (!track) throw new RangeError(`The playlist has no track ${index}.`);
  return track;
}
