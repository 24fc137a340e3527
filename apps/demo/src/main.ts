import { mountReact } from './react/mount.js';
import { mountShared } from './shared.js';
import { rescueFocus } from './shell/focus.js';
import { stage } from './shell/page.js';
import { followRoute } from './shell/route.js';
import { leadToInspector, showSources } from './shell/things-to-try.js';
import { mountVue } from './vue/mount.js';

// A production build drops this block, and the inspector with it.
if (import.meta.env.DEV) {
  const { mountInspector } = await import('@treestate/devtools/inspector');
  const inspector = mountInspector({
    dock: 'right',
    open: innerWidth >= 1200,
    redact: ['password'],
  });
  leadToInspector(inspector.open);
}

showSources();
rescueFocus(stage);

followRoute(({ example, framework }) => {
  if (example === 'shared') return mountShared(stage);
  return framework === 'react' ? mountReact(example, stage) : mountVue(example, stage);
});
