import { useDataValue, useSelector } from '@treestate/react';
import { type PlayerMachine, SLEEP_SECONDS } from '../../trees/player.js';
import { PlaybackRegion } from './PlaybackRegion.js';
import { ViewRegion } from './ViewRegion.js';
import { VolumeRegion } from './VolumeRegion.js';

export function PlayerCard({ machine }: { machine: PlayerMachine }) {
  const { send } = machine;
  // Each component selects what it shows, so the tick of each second renders only the playback.
  const powered = useDataValue(machine, 'powered');
  const showsTracks = useSelector(machine, (snapshot) => snapshot.matches('tracks'));

  return (
    <div className="card player">
      {powered ? (
        <>
          <ViewRegion machine={machine} />
          <PlaybackRegion machine={machine} />
          <VolumeRegion machine={machine} />
        </>
      ) : (
        <p className="standby quiet">On standby. It will come back as you left it.</p>
      )}
      <div className="actions">
        {powered && (
          <>
            <button className="small" aria-pressed={showsTracks} onClick={() => send('toggleView')}>
              Tracks
            </button>
            <button
              className="small"
              aria-pressed={powered.sleepy}
              onClick={() => send('toggleSleep')}
            >
              Sleep in {SLEEP_SECONDS} s
            </button>
          </>
        )}
        <button className="small" data-focus onClick={() => send('power')}>
          {powered ? 'Turn off' : 'Turn on'}
        </button>
      </div>
    </div>
  );
}
