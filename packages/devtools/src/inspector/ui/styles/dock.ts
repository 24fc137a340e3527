/** The panel in an app's page, and the button that it collapses to. */
export const dockStyles = `
@media print { .panel[data-dock], .launcher { display: none !important; } }
.launcher {
  position: fixed; right: 16px; bottom: 16px; z-index: 2147483000;
  display: flex; align-items: center; gap: 6px; padding: 7px 12px;
  border: 1px solid var(--rule); border-radius: 99px; box-shadow: 0 2px 10px #0003;
  background: var(--surface); color: inherit; font: inherit; font-weight: 600; cursor: pointer;
}

.panel[data-dock] { box-shadow: 0 0 0 1px var(--rule), 0 0 18px #0002; }
.panel[data-dock='bottom'] { inset: auto 0 0 0; height: var(--size); }
.panel[data-dock='right'] { inset: 0 0 0 auto; width: var(--size); }
.panel[data-dock='left'] { inset: 0 auto 0 0; width: var(--size); }

.handle { position: absolute; z-index: 2; touch-action: none; user-select: none; cursor: col-resize; }
.handle:hover, .handle:active { background: var(--accent); opacity: 0.5; }
[data-dock='bottom'] .handle { inset: -3px 0 auto 0; height: 6px; cursor: row-resize; }
[data-dock='right'] .handle { inset: 0 auto 0 -3px; width: 6px; }
[data-dock='left'] .handle { inset: 0 -3px 0 auto; width: 6px; }

.panel[data-dock='sheet'] {
  inset: auto 0 0 0; height: var(--size); padding: 10px 0 env(safe-area-inset-bottom);
  border-radius: 14px 14px 0 0; box-shadow: 0 0 0 1px var(--rule), 0 -4px 28px #0005;
}
[data-dock='sheet'] .handle { inset: -14px 0 auto 0; height: 30px; background: none; opacity: 1; cursor: row-resize; }
[data-dock='sheet'] .handle::after {
  content: ''; position: absolute; top: 19px; left: calc(50% - 18px); width: 36px; height: 4px;
  border-radius: 2px; background: var(--stroke);
}
`;
