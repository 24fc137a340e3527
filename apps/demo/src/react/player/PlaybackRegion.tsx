import { useMachine } from '@treestate/react';
import type { PlayerMachine } from '../../trees/player.js';
import { trackAt } from '../../trees/playlist.js';
import { clockTime } from '../../display.js';

export function PlaybackRegion({ machine }: { machine: PlayerMachine }) {
  const [snapshot, send] = useMachine(machine);
  const { track, second } = snapshot.data.root;
  const { title, seconds } = trackAt(track);
  const playing = snapshot.matches('playing');

  return (
    <>
      <h2>{title}</h2>
      <div className="slider quiet">
        <span>{clockTime(second)}</span>
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={clockTime(second)}
          max={seconds}
          value={second}
          onChange={(event) => send({ type: 'seek', second: event.target.valueAsNumber })}
        />
        <span>{clockTime(seconds)}</span>
      </div>
      <div className="actions">
        <button
          className="icon previous"
          aria-label="Previous"
          aria-disabled={!snapshot.can('previous')}
          onClick={() => send('previous')}
        />
        <button
          className={`icon primary ${playing ? 'pause' : 'play'}`}
          aria-label={playing ? 'Pause' : 'Play'}
          onClick={() => send('togglePlay')}
        />
        <button
          className="icon next"
          aria-label="Next"
          aria-disabled={!snapshot.can('next')}
          onClick={() => send('next')}
        />
      </div>
    </>
  );
}
