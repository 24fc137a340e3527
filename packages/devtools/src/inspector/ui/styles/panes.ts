/** What is inside each pane. */
export const paneStyles = `
.lamp { flex: none; width: 7px; height: 7px; border-radius: 50%; background: var(--good); }
.machine .name { font-weight: 600; }
.machine .aside { text-align: right; }
.machine.done .lamp { background: none; box-shadow: inset 0 0 0 1.5px var(--good); }
.machine.stopped .lamp { background: var(--stroke); }
.machine.stopped .name { color: var(--muted); font-weight: 400; }

.activity {
  display: grid; grid-template-columns: auto minmax(0, 1fr) auto auto; gap: 0 6px; padding: 2px 10px 4px;
  font: 11px/15px var(--mono);
}
.activity .icon { color: var(--accent); }
.activity .tool { grid-area: 1 / 4 / 3; align-self: center; min-width: 22px; height: 22px; margin-right: -6px; }
.activity .where { grid-column: 2 / 4; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; color: var(--muted); }
@media (prefers-reduced-motion: no-preference) { .icon-task { animation: turn 1.2s linear infinite; } }
@keyframes turn { to { rotate: 1turn; } }


.count { color: var(--muted); font-size: 11px; white-space: nowrap; font-variant-numeric: tabular-nums; }
.step .number { flex: none; min-width: 2ch; color: var(--muted); text-align: right; }
.step .owner {
  flex: 0 4 auto; min-width: 4ch; overflow: hidden; padding: 0 4px; border-radius: 4px;
  box-shadow: inset 0 0 0 1px var(--rule); color: var(--muted); text-overflow: ellipsis; line-height: 16px;
}
.step .name { flex: none; max-width: 55%; font-weight: 600; }
.step .aside:empty { display: none; }
.step .aside { flex: 0 1 auto; }
.step .hint { flex: 1 1 0; min-width: 0; overflow: hidden; color: var(--muted); font-family: Inter, system-ui, sans-serif; text-overflow: ellipsis; }
.step .aside:not(:empty) + .hint:not(:empty)::before { content: '·'; margin-right: 6px; }
.step .duration { flex: none; color: var(--muted); font-size: 10px; }
.step.failed:not([aria-selected='true']) { background: var(--blush); }
.step:is(.started, .stopped, .done, .restored, .dropped) .name { color: var(--muted); font-weight: 400; }

.details h2.name { color: var(--text); }
.details .heading > .badge:not([hidden]) { display: block; margin-right: auto; }
.details .heading > .badge:empty { visibility: hidden; }
.details .scroll { padding: 0 10px; }
.details h3 { margin: 8px 0 2px; }
.description { margin: 2px 0; white-space: pre-line; overflow-wrap: anywhere; }
.details dl { display: grid; grid-template-columns: auto 1fr; gap: 0 10px; padding-left: 14px; }
.details dl, .value, .toggle { font: 11px/17px var(--mono); overflow-wrap: anywhere; }
dt, .key { color: var(--muted); }
.value { padding-left: 14px; }
.inside { margin-left: 12px; }
.toggle {
  position: relative; display: block; width: 100%; padding: 0 0 0 14px; overflow: hidden;
  text-align: left; text-overflow: ellipsis; white-space: nowrap;
}
.toggle::before {
  content: ''; position: absolute; top: 5px; left: 3px;
  border: 3.5px solid transparent; border-left: 5px solid var(--stroke); border-right: 0;
}
.toggle[aria-expanded='true']::before { rotate: 90deg; }
.toggle[aria-expanded='true'] > .object { opacity: 0.55; }
.value > .string { color: var(--good); }
.value > :is(.number, .bigint, .boolean) { color: var(--accent); }
.change { position: relative; }
.change::before { content: '~'; position: absolute; left: 2px; color: var(--muted); }
.change.added::before { content: '+'; color: var(--good); }
.change.removed::before { content: '−'; color: var(--bad); }
del { color: var(--bad); text-decoration: none; }
ins { color: var(--good); text-decoration: none; }
`;
