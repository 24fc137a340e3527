/** Buttons, fields, badges and rows. */
export const controlStyles = `
.icon {
  flex: none; width: 15px; height: 15px;
  fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round;
}
.tool, .button, .link, .toggle { border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
.tool {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 5px;
  min-width: 26px; height: 26px; padding: 0; border-radius: 6px; color: var(--muted);
}
.tool.worded { padding: 0 7px; white-space: nowrap; }
.tool:hover { background: var(--raised); color: var(--text); }
.tool[aria-pressed='true'] { background: var(--tint); color: var(--accent); }
.timeline .tool[aria-pressed='true'] { background: var(--warmth); color: var(--warn); }

.button, .field { height: 24px; border: 1px solid var(--rule); border-radius: 6px; }
.button { flex: none; padding: 0 10px; background: var(--raised); font-weight: 500; white-space: nowrap; }
.button:hover:enabled { border-color: var(--stroke); }
.button:disabled { opacity: 0.5; cursor: default; }
.button.primary { border-color: transparent; background: var(--accent); color: var(--surface); }
.button.primary:focus-visible { outline-offset: 1px; }
.link { padding: 2px 0 2px 14px; color: var(--accent); }
.field {
  flex: 1; width: 0; padding: 0 8px; background: var(--canvas); color: inherit;
  font: 11px var(--mono);
}
.field::placeholder { color: var(--muted); font-family: Inter, system-ui, sans-serif; }

.badge {
  flex: none; padding: 0 6px; border-radius: 99px; background: var(--raised); color: var(--muted);
  font: 600 10px/16px Inter, system-ui, sans-serif;
}
.badge:empty { display: none; }
.badge.handled, .badge.done { color: var(--good); }
.badge.failed, .badge.error { background: var(--bad); color: var(--surface); }
.badge.refused, .badge.unhandled, .badge.dropped { background: var(--warmth); color: var(--warn); }
.badge.deferred, .badge.restored { color: var(--seen); }

.heading { display: flex; flex: none; align-items: center; gap: 6px; height: 32px; padding: 0 6px 0 10px; }
h2, h3 { color: var(--muted); font-size: 11px; font-weight: 600; }
.name { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-family: var(--mono); }
.aside { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; color: var(--muted); }
.empty { padding: 2px 10px; color: var(--muted); }

.list, .scroll { flex: 1; min-height: 0; overflow: hidden auto; overscroll-behavior: contain; }
.list { overflow-anchor: none; }
.sheet { position: relative; contain: strict; }
.row {
  position: absolute; left: 0; right: 0; display: flex; align-items: center; gap: 6px; height: 24px;
  padding: 0 10px; font: 11px var(--mono); white-space: nowrap; cursor: pointer; user-select: none;
}
.row:hover { background: var(--raised); }
.row[aria-selected='true'] { background: var(--tint); box-shadow: inset 2px 0 var(--accent); }
@media (forced-colors: active) { .row[aria-selected='true'] { outline: 1px solid; outline-offset: -1px; } }
`;
