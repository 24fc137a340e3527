/** Why a step went as it did, and the controls that drive a machine. */
export const explanationStyles = `
.meaning { margin: 2px 0 4px; padding: 6px 8px; border-left: 3px solid var(--accent); border-radius: 4px; background: var(--tint); overflow-wrap: anywhere; }
.meaning:is(.refused, .unhandled, .dropped) { border-color: var(--warn); background: var(--warmth); }
.meaning:is(.failed, .error) { border-color: var(--bad); background: var(--blush); }
.meaning code { font: 600 11px var(--mono); }
.details .warning {
  position: sticky; bottom: 0; margin-top: 8px; padding: 3px 0; overflow: hidden; border-top: 1px solid var(--rule);
  background: var(--surface); color: var(--muted); font-size: 11px; text-overflow: ellipsis; white-space: nowrap;
}
.details .warning:hover, .details:has(.heading .primary:is(:hover, :focus-visible)) .warning { white-space: normal; }

.details .line { display: flex; align-items: baseline; font: 11px/17px var(--mono); }
.details .mark { flex: none; width: 14px; color: var(--muted); }
.details .what { flex: 1; min-width: 0; overflow-wrap: anywhere; }
.details strong { font-weight: 600; }
.verdict { flex: none; max-width: 50%; padding-left: 8px; color: var(--muted); font: 11px Inter, system-ui, sans-serif; }
.line:is(.taken, .started, .restarted) > :is(.mark, .verdict) { color: var(--good); }
.line:is(.refused, .threw, .aborted) :is(.mark, .verdict, .guard) { color: var(--bad); }
.line:is(.started, .restarted, .aborted, .released, .cancelled, .stopped) > .mark { font-size: 9px; }
.line.routine { color: var(--muted); }
.thrown > li > span:not(.key), .thrown > li > .toggle > span:not(.key) { color: var(--bad); opacity: 1; }
.thrown > li > .toggle { white-space: normal; }
.call { padding-left: 14px; font: 11px/17px var(--mono); overflow-wrap: anywhere; }
.call::before { content: 'at '; color: var(--muted); }
.details summary { padding-left: 2px; color: var(--muted); font-size: 11px; cursor: pointer; }

.editable { position: relative; }
.edit { position: absolute; top: 0; right: 0; height: 17px; padding: 0 6px; border: 0; border-radius: 4px; background: var(--tint); color: var(--accent); font: 11px Inter, system-ui, sans-serif; cursor: pointer; opacity: 0; }
.edit::after { content: 'Edit'; }
.editable:hover:not(:has(.editable:hover)) > .edit, .edit:focus-visible { opacity: 1; }
@media (hover: none) { .edit { opacity: 1; } }
.editor { display: flex; gap: 4px; margin: 2px 0; }

.send { gap: 5px; padding: 5px 8px; }
.send .entry { display: flex; align-items: center; gap: 6px; }
.send .fields { flex: 2; }
.send .link { padding: 0; }
.timeline > .heading { container-type: inline-size; }
.copy.confirming { color: var(--good); }
@container (max-width: 380px) {
  .copy:not(.confirming) > span { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
}
.chips { display: flex; flex-wrap: wrap; gap: 3px; min-height: 20px; max-height: 43px; overflow: hidden auto; }
.chip {
  flex: none; height: 20px; padding: 0 7px; border: 1px solid var(--rule); border-radius: 99px; background: var(--surface);
  color: var(--accent); font: 11px var(--mono); cursor: pointer;
}
.chip:hover { border-color: var(--accent); background: var(--tint); }
.chip.greyed { border-style: dashed; border-color: var(--stroke); background: none; color: var(--muted); }
`;
