import { changeDetector, fill, h } from '../../inspector/ui/dom.js';
import { short } from '../../inspector/ui/words.js';
import type { AppSummary } from '../wire/page-frames.js';
import { type Section, section } from './section.js';

const draw = ({ name, isConnected }: AppSummary): HTMLElement =>
  h(
    'li',
    'app',
    h('span', 'name', short(name)),
    h('span', isConnected ? 'badge handled' : 'badge', isConnected ? 'connected' : 'disconnected'),
  );

/** The apps that have connected, and how to connect one. */
export function appsView(): Section {
  const list = h('ul');
  const code = `import { connectInspector } from '@treestate/devtools/remote';\n\nconnectInspector('${location.origin}/${location.search}');`;
  const recipe = h(
    'details',
    {},
    h('summary', {}, 'Connect an app'),
    h('p', 'hint', 'Run this before its machines start:'),
    h('pre', 'wrapped', code),
  );
  const hasNewApps = changeDetector();
  const hasNewNeed = changeDetector();
  return {
    element: section('Apps', undefined, list, recipe),
    render(status) {
      if (hasNewApps(status?.apps)) fill(list, ...(status?.apps ?? []).map(draw));
      const isEmpty =
        !!status && !status.apps.length && !status.traces.length && !status.simulation;
      if (hasNewNeed(isEmpty)) recipe.open = isEmpty;
    },
  };
}
