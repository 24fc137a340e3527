/** The chart's pane, and the marks on a live chart. Among marks, a later rule wins. */
export const chartPaneStyles = `
.chart > .heading { height: 34px; padding-left: 6px; border-bottom: 1px solid var(--rule); }
.chart > .heading > .field { max-width: 240px; }
.switch {
  position: relative; flex: none; height: 26px; margin-left: auto; padding: 0 6px 0 36px; border: 0; border-radius: 6px;
  background: none; color: var(--muted); font: inherit; cursor: pointer;
}
.switch::before, .switch::after { content: ''; position: absolute; border: 1px solid transparent; border-radius: 99px; box-sizing: border-box; }
.switch::before { top: 6px; left: 6px; width: 24px; height: 14px; background: var(--stroke); }
.switch::after { top: 8px; left: 8px; width: 10px; height: 10px; background: var(--surface); }
.switch[aria-checked='true'] { color: var(--text); }
.switch[aria-checked='true']::before { background: var(--accent); }
.switch[aria-checked='true']::after { left: 18px; }

.stage { position: relative; flex: 1; min-height: 0; display: flex; background: var(--canvas); }
.canvas { flex: 1; min-width: 0; cursor: grab; touch-action: none; user-select: none; contain: strict; }
.canvas:active { cursor: grabbing; }
.canvas:focus-visible::after { content: ''; position: absolute; inset: 0; outline: inherit; outline-offset: -2px; pointer-events: none; }
.placeholder {
  position: absolute; inset: 0; display: grid; place-content: center; padding: 24px;
  color: var(--muted); text-align: center; pointer-events: none;
}
.moment {
  position: absolute; top: 8px; right: 8px; padding: 2px 8px; border: 1px solid var(--accent); border-radius: 7px;
  background: var(--surface); color: var(--accent); pointer-events: none;
}
.moment:empty { display: none; }

.outline {
  flex: none; display: flex; flex-direction: column; width: clamp(150px, 34%, 260px);
  border-right: 1px solid var(--rule); background: var(--surface);
}
.outline > .heading { justify-content: space-between; }
.outline .row:has(.twisty) { gap: 0; }
.outline .row.active .name { color: var(--accent); font-weight: 600; }
.twisty { flex: none; display: grid; place-content: center; width: 20px; height: 100%; color: var(--muted); }
[aria-expanded='true'] > .twisty > .icon { rotate: 90deg; }

@media (prefers-reduced-motion: no-preference) {
  .scene.glides { transition: transform 0.2s ease-out; }
  .switch::after { transition: left 0.1s; }
}

.statechart { display: block; width: 100%; height: 100%; text-rendering: geometricPrecision; }
.statechart .reach { fill: none; stroke: transparent; stroke-width: 10; }
.statechart .observed > .line { stroke: var(--seen); stroke-dasharray: 2 3; }
.statechart .observed > .head, .statechart .observed > text { fill: var(--seen); }

.statechart :is(.fold, .collapsed) { cursor: pointer; }
.statechart .fold > rect { fill: transparent; }
.statechart .fold > path { fill: none; stroke: var(--muted); stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
.statechart :is(.fold:hover, .collapsed:hover > .fold) > path { stroke: var(--accent); stroke-width: 2; }
.statechart .collapsed:not(.active) > .box { fill: var(--raised); }

.statechart .sendable { cursor: pointer; }
.statechart .label.sendable > rect { fill: var(--surface); stroke: var(--accent); }
.statechart text.sendable { fill: var(--accent); }
.statechart text.sendable:hover { text-decoration: underline; }
.statechart .arrow.sendable:hover > .line { stroke: var(--accent); stroke-width: 2.25; }
.statechart .arrow.greyed:not(.taken, .refused, .threw) { opacity: 0.4; }
.statechart .label.greyed > rect { fill: var(--canvas); stroke: var(--stroke); stroke-dasharray: 2 2; }
.statechart text.greyed { fill: var(--stroke); }

.statechart .scene .state:is(.asked, .refused, .threw, .collapsed.taken, .match, .picked) > .halo { display: inline; }
.statechart .halo { display: none; fill: none; stroke: var(--stroke); stroke-width: 4; opacity: 0.4; }
.statechart .taken > .halo { stroke: var(--warn); }
.statechart .refused > .halo { stroke: var(--bad); stroke-dasharray: 5 4; }
.statechart .threw > .halo { stroke: var(--bad); stroke-dasharray: none; opacity: 0.8; }
.statechart :is(.match, .picked) > .halo { stroke: var(--seen); stroke-dasharray: none; }
.statechart .picked > .halo { opacity: 1; }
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
