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
.panel, .launcher { position: fixed; z-index: 2147483000; background: var(--surface); }
@media print { .panel, .launcher { display: none !important; } }

.launcher {
  right: 16px; bottom: 16px; display: flex; align-items: center; gap: 6px; padding: 7px 12px;
  border: 1px solid var(--rule); border-radius: 99px; box-shadow: 0 2px 10px #0003;
  color: inherit; font: inherit; font-weight: 600; cursor: pointer;
}
.icon-logo { color: var(--accent); }

.panel { display: flex; flex-direction: column; box-shadow: 0 0 0 1px var(--rule), 0 0 18px #0002; }
.panel[data-dock='bottom'] { inset: auto 0 0 0; height: var(--size); }
.panel[data-dock='right'] { inset: 0 0 0 auto; width: var(--size); }
.panel[data-dock='left'] { inset: 0 auto 0 0; width: var(--size); }

.handle { position: absolute; z-index: 1; touch-action: none; cursor: col-resize; }
.handle:hover, .handle:active { background: var(--accent); opacity: 0.5; }
[data-dock='bottom'] .handle { inset: -3px 0 auto 0; height: 6px; cursor: row-resize; }
[data-dock='right'] .handle { inset: 0 auto 0 -3px; width: 6px; }
[data-dock='left'] .handle { inset: 0 -3px 0 auto; width: 6px; }

.bar, .notice {
  display: flex; flex: none; align-items: center; gap: 2px; min-height: 34px; padding: 0 6px 0 10px;
  border-bottom: 1px solid var(--rule);
}
.brand {
  display: flex; flex: 1; align-items: center; gap: 6px; min-width: 0; overflow: hidden;
  font-size: 13px; font-weight: 600;
}
.divider { width: 1px; height: 16px; margin: 0 4px; background: var(--rule); }
.notice { gap: 8px; padding-block: 4px; background: var(--tint); overflow-wrap: anywhere; }
.notice > span { flex: 1; }
.notice.problem { background: var(--blush); color: var(--bad); }

.panes { flex: 1; min-height: 0; overflow: auto; container-type: size; }
.grid {
  display: grid; height: 100%; min-height: 420px; gap: 1px; background: var(--rule);
  grid-template:
    'machines activities' 108px
    'chart chart' minmax(0, 7fr)
    'send send' auto
    'timeline timeline' minmax(0, 3fr)
    'details details' minmax(0, 3fr) / minmax(0, 1fr) minmax(0, 1fr);
}
@container (min-width: 720px) {
  .grid {
    grid-template:
      'chart chart chart' minmax(0, 9fr)
      'send send send' auto
      'machines timeline details' minmax(0, 2fr)
      'activities timeline details' minmax(0, 3fr) / minmax(170px, 5fr) minmax(0, 9fr) minmax(0, 8fr);
  }
}
@container (min-width: 860px) and (min-aspect-ratio: 7 / 4) {
  .grid {
    min-height: 0;
    grid-template:
      'machines chart timeline' minmax(0, 1fr)
      'activities chart details' minmax(0, 1fr)
      'activities send details' auto / 200px minmax(0, 1fr) clamp(320px, 29%, 440px);
  }
}
@container (min-width: 1560px) and (min-aspect-ratio: 7 / 4) {
  .grid {
    grid-template:
      'machines chart timeline details' minmax(0, 1fr)
      'activities chart timeline details' minmax(0, 1fr)
      'activities send timeline details' auto / 220px minmax(0, 1fr) 360px 330px;
  }
}
.pane { display: flex; flex-direction: column; min-width: 0; min-height: 0; background: var(--surface); }
.machines { grid-area: machines; }
.activities { grid-area: activities; }
.chart { grid-area: chart; }
.send { grid-area: send; }
.timeline { grid-area: timeline; }
.details { grid-area: details; }
`;
