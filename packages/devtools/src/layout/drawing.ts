import type { ChartEdge, ChartState } from './chart.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Rect = Point & Size;

/** A chart with a place for everything. All coordinates are from its top left corner. */
export interface Drawing extends Size {
  /** A parent comes before its children. */
  readonly boxes: readonly Box[];
  /** The marks that initial arrows start from. */
  readonly dots: readonly Rect[];
  readonly arrows: readonly Arrow[];
}

/** The words in a state's box, broken into lines, and the room that they need. */
export interface Heading extends Size {
  readonly title: readonly string[];
  readonly notes: readonly Line[];
  /** It has room for a button that collapses the state, or opens it. */
  readonly canFold: boolean;
}

export interface Box extends Rect {
  readonly state: ChartState;
  readonly heading: Heading;
  readonly role: 'root' | 'region' | 'group' | 'leaf';
  /** The states inside it that are not drawn, because it is collapsed. */
  readonly hidden: readonly string[];
}

/** All the edges from one state to another share an arrow. An initial arrow has none. */
export interface Arrow {
  readonly edges: readonly ChartEdge[];
  /** The names of the boxes that it joins, which may stand for states hidden in them. */
  readonly from?: string;
  readonly to?: string;
  readonly points: readonly Point[];
  readonly label?: Point & Caption;
}

export interface Caption extends Size {
  readonly lines: readonly Line[];
}

export interface Line {
  readonly text: string;
  /** The edge that it describes, if any. */
  readonly edge?: ChartEdge;
  /** Which of its state's notes it is part of, if any. */
  readonly note?: number;
  /** It goes on from the line above. */
  readonly continues?: boolean;
}
