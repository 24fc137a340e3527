import {
  type Inspector,
  type InspectorOptions,
  mountInspector,
} from '@treestate/devtools/inspector';
import { onTestFinished } from 'vitest';
import type { TraceFile } from '../../src/inspector/trace/format.js';

/** An inspector for one test. It stays collapsed, since there is no layout outside a browser. */
export function inspect(
  options: InspectorOptions = {},
): Inspector & { trace(): Promise<TraceFile> } {
  const inspector = mountInspector({ open: false, ...options });
  onTestFinished(() => inspector.unmount());
  return { ...inspector, trace: async () => JSON.parse(await inspector.exportTrace()) };
}
