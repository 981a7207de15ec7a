import { signal } from "@preact/signals";

/** A pitch in hertz (0 is silence) and how many milliseconds it lasts. */
export type Note = readonly [hertz: number, ms: number];

const times = (count: number, ...notes: Note[]): Note[] => Array.from({ length: count }, () => notes).flat();

/** They differ in rhythm as well as in pitch, so that a pocket tells them apart too. */
const PATTERNS = {
  notice: times(1, [880, 140]),
  order: times(2, [784, 130], [0, 40], [988, 130], [0, 40], [1319, 220], [0, 260]),
  warning: times(2, [988, 250], [0, 180]),
  overdue: times(6, [1480, 110], [0, 90]),
  stop: times(1, [1760, 1400]),
  evacuate: times(3, [1175, 380], [880, 380], [0, 120]),
  error: times(2, [311, 320], [0, 80]),
};

export type Alarm = keyof typeof PATTERNS;

/** False until a touch has let the browser make sound. */
export const soundReady = signal(false);
let audio: AudioContext | undefined;

/** Browsers allow sound only after a touch, and iOS takes the leave back when the screen locks. */
export function unlockSoundOnTouch(): void {
  const unlock = (): void => {
    if (!audio) {
      const context = new AudioContext();
      context.onstatechange = () => {
        soundReady.value = context.state === "running";
      };
      audio = context;
    }
    if (audio.state !== "running") void audio.resume();
  };
  for (const type of ["pointerup", "keydown"]) addEventListener(type, unlock, { capture: true });
}

function play(context: AudioContext, notes: readonly Note[]): void {
  let start = context.currentTime;
  for (const [frequency, ms] of notes) {
    const end = start + ms / 1000;
    if (frequency) {
      const oscillator = new OscillatorNode(context, { type: "square", frequency });
      oscillator.connect(new GainNode(context, { gain: 0.5 })).connect(context.destination);
      oscillator.start(start);
      oscillator.stop(end);
    }
    start = end;
  }
}

/** Sounds and vibrates once. It may be unheard, so always show the same thing on screen. */
export function sound(alarm: Alarm | readonly Note[]): void {
  const notes = typeof alarm === "string" ? PATTERNS[alarm] : alarm;
  if (audio?.state === "running") play(audio, notes);
  if (audio) navigator.vibrate?.(notes.flatMap(([hertz, ms]) => (hertz ? [ms, 0] : [0, ms])));
}

/** Sounds now and again until the returned function is called: `useEffect(() => keepSounding("stop"), [])`. */
export function keepSounding(alarm: Alarm, everyMs = 5000): () => void {
  sound(alarm);
  const timer = setInterval(() => sound(alarm), everyMs);
  return () => clearInterval(timer);
}
