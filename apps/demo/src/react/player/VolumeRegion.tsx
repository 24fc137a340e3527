import { useDataValue, useSelector } from '@treestate/react';
import type { PlayerMachine } from '../../trees/player.js';

export function VolumeRegion({ machine }: { machine: PlayerMachine }) {
  const { send } = machine;
  const level = useDataValue(machine, 'root', (data) => data.level);
  const muted = useSelector(machine, (snapshot) => snapshot.matches('muted'));

  return (
    <div className="slider">
      <button className="small" aria-pressed={muted} onClick={() => send('toggleMute')}>
        Mute
      </button>
      <input
        type="range"
        aria-label="Volume"
        step={5}
        value={muted ? 0 : level}
        onChange={(event) => send({ type: 'setLevel', level: event.target.valueAsNumber })}
      />
    </div>
  );
}
