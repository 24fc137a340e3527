/** The chart's pane, and the marks on a live chart. Among marks, a later rule wins. */
export const chartPaneStyles = `
.chart { position: relative; background: var(--canvas); }
.canvas { flex: 1; min-height: 0; cursor: grab; touch-action: none; user-select: none; contain: strict; }
.canvas:active { cursor: grabbing; }
.placeholder {
  position: absolute; inset: 0; display: grid; place-content: center; padding: 24px;
  color: var(--muted); text-align: center; pointer-events: none;
}
.moment, .zoom { position: absolute; border: 1px solid var(--rule); border-radius: 7px; background: var(--surface); }
.moment { top: 8px; right: 8px; padding: 2px 8px; border-color: var(--accent); color: var(--accent); }
.moment:empty { display: none; }
.zoom { right: 8px; bottom: 8px; display: flex; }

.statechart { display: block; width: 100%; height: 100%; text-rendering: geometricPrecision; }
.statechart .reach { fill: none; stroke: transparent; stroke-width: 10; }
.statechart .observed > .line { stroke: var(--seen); stroke-dasharray: 2 3; }
.statechart .observed > .head, .statechart .observed > text { fill: var(--seen); }

.statechart .sendable { cursor: pointer; }
.statechart .label.sendable > rect { fill: var(--surface); stroke: var(--accent); }
.statechart text.sendable { fill: var(--accent); }
.statechart text.sendable:hover { text-decoration: underline; }
.statechart .arrow.sendable:hover > .line { stroke: var(--accent); stroke-width: 2.25; }
.statechart .arrow.greyed:not(.taken, .refused, .threw) { opacity: 0.4; }
.statechart .label.greyed > rect { fill: var(--canvas); stroke: var(--stroke); stroke-dasharray: 2 2; }
.statechart text.greyed { fill: var(--stroke); }

.statechart .scene .state:is(.asked, .refused, .threw, .collapsed.taken) > .halo { display: inline; }
.statechart .halo { display: none; fill: none; stroke: var(--stroke); stroke-width: 4; opacity: 0.4; }
.statechart .taken > .halo { stroke: var(--warn); }
.statechart .refused > .halo { stroke: var(--bad); stroke-dasharray: 5 4; }
.statechart .threw > .halo { stroke: var(--bad); stroke-dasharray: none; opacity: 0.8; }
.statechart .scene .state.threw.leaf > .box { fill: var(--blush); }

.statechart :is(.refused, .threw) > .line { stroke: var(--bad); }
.statechart :is(.refused, .threw) > .head, .statechart text:is(.refused, .threw) { fill: var(--bad); }
.statechart .label:is(.refused, .threw) > rect { fill: var(--blush); stroke: var(--bad); }
.statechart text.refused { text-decoration: line-through; }
.statechart text.threw { font-weight: 600; }
.statechart .taken > .line { stroke: var(--warn); stroke-width: 2.25; }
.statechart .taken > .head { fill: var(--warn); stroke: var(--warn); }
.statechart .label.taken > rect { fill: var(--warmth); stroke: var(--warn); stroke-dasharray: none; }
.statechart :is(.label, .state) > text.taken { fill: var(--warn); font-weight: 600; text-decoration: none; }
`;
