import { useDataValue, useSelector } from '@treestate/react';
import type { PlayerMachine } from '../../trees/player.js';
import { playlist, trackAt } from '../../trees/playlist.js';
import { barHeights, clockTime, coverArt } from '../../display.js';

export function ViewRegion({ machine }: { machine: PlayerMachine }) {
  const current = useDataValue(machine, 'root', (data) => data.track);
  const showsCover = useSelector(machine, (snapshot) => snapshot.matches('cover'));
  const playing = useSelector(machine, (snapshot) => snapshot.matches('playing'));

  if (showsCover) {
    return (
      <div className={playing ? 'cover playing' : 'cover'} style={coverArt(trackAt(current))}>
        {barHeights(trackAt(current)).map((height, index) => (
          <span key={index} style={{ height }} />
        ))}
      </div>
    );
  }
  return (
    <ol className="tracks" aria-label="Tracks">
      {playlist.map(({ title, seconds }, track) => (
        <li key={title}>
          <button
            aria-current={track === current}
            onClick={() => machine.send({ type: 'select', track })}
          >
            {title} <span className="quiet">{clockTime(seconds)}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}
