/** The frame of the panel, and how its panes share the room. */
export const shellStyles = `
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: var(--stroke) transparent; }
[hidden] { display: none !important; }
h2, h3, p, ul, dl, dd { margin: 0; padding: 0; font: inherit; list-style: none; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.frame {
  display: contents; direction: ltr; color: var(--text);
  font: 12px/1.4 Inter, system-ui, sans-serif;
}
.panel {
  position: fixed; inset: 0; z-index: 2147483000; display: flex; flex-direction: column;
  background: var(--surface);
}
.icon-logo { color: var(--accent); }
.tools { display: flex; flex: none; gap: 2px; }

.bar, .notice {
  display: flex; flex: none; align-items: center; gap: 2px; min-height: 34px; padding: 0 6px 0 10px;
  border-bottom: 1px solid var(--rule);
}
.brand {
  display: flex; flex: 1; align-items: center; gap: 6px; min-width: 0; overflow: hidden;
  font-size: 13px; font-weight: 600;
}
/* A narrow bar keeps its title whole, and shows only the icons of its buttons. */
.bar { container: bar / inline-size; }
@container bar (max-width: 380px) {
  .panel .bar .worded { gap: 0; font-size: 0; }
}
.divider { width: 1px; height: 16px; margin: 0 4px; background: var(--rule); }
.notice { gap: 8px; padding-block: 4px; background: var(--tint); overflow-wrap: anywhere; }
.notice > span { flex: 1; }
.notice.problem { background: var(--blush); color: var(--bad); }

.panes { flex: 1; min-height: 0; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); }
.pane, .stack {
  display: flex; flex-direction: column; min-width: 0; min-height: 0; overflow: hidden;
  background: var(--surface);
}
.stack > :first-child { flex: 1; }
.stack > :last-child { flex: none; border-top: 1px solid var(--rule); }

.split { display: grid; }
.split.in-row { grid-template: minmax(0, 1fr) / var(--shares); }
.split.in-column { grid-template: var(--shares) / minmax(0, 1fr); }
.splitter { position: relative; z-index: 1; background: var(--rule); touch-action: none; user-select: none; }
.splitter::after { content: ''; position: absolute; inset: 0; }
.in-row > .splitter::after { inset: 0 -3px; cursor: col-resize; }
.in-column > .splitter::after { inset: -3px 0; cursor: row-resize; }
.splitter:is(:hover, :active, :focus-visible) { background: var(--accent); box-shadow: 0 0 0 1px var(--accent); outline: 1px solid transparent; }

.tabs { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); }
[role='tablist'] { display: flex; border-bottom: 1px solid var(--rule); }
.tab { flex: 1; height: 32px; border: 0; background: none; color: var(--muted); font: inherit; font-weight: 600; cursor: pointer; }
.tab[aria-selected='true'] { color: var(--accent); box-shadow: inset 0 -2px var(--accent); }
[role='tabpanel'] { grid-area: 2 / 1; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); }
[role='tabpanel'].behind { visibility: hidden; }

@media (pointer: coarse) {
  .panel :is(.bar, .heading) { height: auto; min-height: 42px; }
  .panel .tool { min-width: 36px; height: 36px; }
  .panel :is(.button, .field) { height: 32px; }
  /* Safari zooms the whole page to a field whose text is any smaller. */
  .panel .field { font-size: 16px; }
  .panel .field::placeholder { font-size: 14px; }
  .tab { height: 38px; }
  .in-row > .splitter::after { inset: 0 -8px; }
  .in-column > .splitter::after { inset: -12px 0 -4px; }
}
`;
