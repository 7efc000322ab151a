/** What a key can answer a press with. */
export type Feedback = 'click' | 'vibration';

// Browsers allow a page only a few.
let audio: AudioContext | undefined;

function click() {
  if (!globalThis.AudioContext) return;
  audio ??= new AudioContext();
  const { currentTime: now, destination } = audio;
  const tone = new OscillatorNode(audio, { type: 'triangle', frequency: 1100 });
  const volume = new GainNode(audio);
  volume.gain.setValueAtTime(0.15, now).exponentialRampToValueAtTime(0.001, now + 0.03);
  tone.connect(volume).connect(destination);
  tone.start(now);
  tone.stop(now + 0.03);
}

export function giveFeedback(kind: Feedback): void {
  if (kind === 'click') click();
  else navigator.vibrate?.(10);
}
