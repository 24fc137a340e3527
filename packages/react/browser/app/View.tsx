import type { SchemaOf } from '@treestate/core';
import type { UseMachineResult } from '@treestate/react';
import type { quiz } from './quiz.js';

export function View({ name, of }: { name: string; of: UseMachineResult<SchemaOf<typeof quiz>> }) {
  const [snapshot, send] = of;
  return (
    <section aria-label={name}>
      <output>
        {snapshot.state} {snapshot.data.playing}
      </output>
      <button onClick={() => send('begin')}>begin</button>
      <button onClick={() => send('score')}>score</button>
    </section>
  );
}
