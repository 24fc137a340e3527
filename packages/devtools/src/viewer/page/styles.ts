/** Where the sidebar goes under the panel. */
export const NARROW = '(max-width: 820px)';

export const sidebarStyles: string = `
.frame { --side: clamp(260px, 21vw, 380px); }
.panel:has(+ .sidebar:not([hidden])) { inset: 0 var(--side) 0 0; }
.sidebar {
  position: fixed; inset: 0 0 0 auto; width: var(--side); overflow: hidden auto;
  border-left: 1px solid var(--rule); background: var(--surface); overflow-wrap: anywhere;
}
@media ${NARROW} {
  .panel:has(+ .sidebar:not([hidden])) { inset: 0 0 38% 0; }
  .sidebar { inset: 62% 0 0 0; width: auto; border-left: 0; border-top: 1px solid var(--rule); }
}
.sidebar section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; padding: 0 10px 12px; border-bottom: 1px solid var(--rule); }
.sidebar .heading { justify-content: space-between; height: 33px; margin-bottom: -4px; padding: 0; border: 0; }
.sidebar :is(h3, summary) { color: var(--muted); font-size: 11px; font-weight: 600; }
.sidebar summary { cursor: pointer; }
.sidebar details[open] summary { margin-bottom: 6px; }
.sidebar ul { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; }
.sidebar ul:empty, .sidebar p:empty { display: none; }
.sidebar .hint { color: var(--muted); }
.sidebar .trouble { color: var(--bad); }
.sidebar code { font: 11px/1.5 var(--mono); }
.sidebar pre {
  margin: 0; padding: 6px 8px; overflow: auto; border: 1px solid var(--rule); border-radius: 6px;
  background: var(--canvas); font: 11px/1.5 var(--mono); tab-size: 2;
}
.sidebar pre.wrapped { white-space: pre-wrap; }
.sidebar pre.trouble { border-color: transparent; background: var(--blush); }
.sidebar .question { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; padding: 7px 8px 8px; border: 1px solid var(--rule); border-radius: 8px; }
.sidebar .question.current { border-color: var(--accent); }
.sidebar .question .field { width: auto; }
.sidebar .answers { display: flex; flex-wrap: wrap; gap: 4px; }
.sidebar .button { max-width: 100%; overflow: hidden; text-overflow: ellipsis; }
.sidebar .button[aria-pressed='true'] { border-color: var(--accent); background: var(--tint); color: var(--accent); }
.sidebar .app { display: flex; align-items: center; justify-content: space-between; gap: 6px; }
`;
