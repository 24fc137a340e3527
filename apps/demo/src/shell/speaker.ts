import type { Speaker } from '../trees/player.js';
import type { Track } from '../trees/playlist.js';

const NOTES_A_SECOND = 3;

/** Synthesises the tracks, so that the demo needs no audio files. */
export function createSpeaker(): Speaker {
  let output: GainNode | undefined;
  let gain = 0;

  function setGain(to: number) {
    gain = to;
    output?.gain.setTargetAtTime(gain, output.context.currentTime, 0.02);
  }

  function openOutput(): GainNode {
    const context = new AudioContext();
    const node = new GainNode(context, { gain });
    node.connect(context.destination);
    return node;
  }

  return {
    turnUp(level) {
      setGain((level / 100) ** 2 * 0.6);
      return () => setGain(0);
    },

    play(track, fromSecond) {
      const since = performance.now();
      let voice: OscillatorNode | undefined;
      let retry: number | undefined;

      // Browsers allow sound only once the user has touched the page, which a reload can undo.
      function singWhenAllowed() {
        const second = fromSecond + Math.floor(performance.now() - since) / 1000;
        const allowed = navigator.userActivation.hasBeenActive;
        if (allowed) voice = sing((output ??= openOutput()), track, second);
        else retry = window.setTimeout(singWhenAllowed, 200);
      }

      singWhenAllowed();
      return () => {
        clearTimeout(retry);
        voice?.stop();
      };
    },
  };
}

function sing(output: GainNode, { notes, seconds }: Track, fromSecond: number): OscillatorNode {
  const { context } = output;
  const voice = new OscillatorNode(context, { type: 'triangle' });
  const envelope = new GainNode(context, { gain: 0 });
  const start = context.currentTime - fromSecond;

  for (let beat = Math.ceil(fromSecond * NOTES_A_SECOND); beat < seconds * NOTES_A_SECOND; beat++) {
    const time = Math.max(0, start + beat / NOTES_A_SECOND);
    const note = notes[beat % notes.length] ?? 0;
    voice.frequency.setValueAtTime(440 * 2 ** ((note - 69) / 12), time);
    envelope.gain.setTargetAtTime(1, time, 0.005).setTargetAtTime(0, time + 0.03, 0.08);
  }
  voice.connect(envelope).connect(output);
  voice.start();
  return voice;
}
