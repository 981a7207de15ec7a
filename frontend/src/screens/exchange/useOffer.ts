import { useEffect, useState } from "preact/hooks";
import fountainUrl from "raptorq/raptorq_bg.wasm?url";
import { device } from "../../log/browser";
import { reasonOf } from "../../log/errors";
import { Conversation, type Offer } from "../../log/exchange/conversation";
import { loadFountain, toFrames } from "../../log/exchange/frames";
import type { Reason } from "../../log/types";

export interface Shown {
  offer?: Offer;
  frames?: Uint8Array[];
  problem?: Reason;
}

let fountain: Promise<void> | undefined;

export function fountainReady(): Promise<void> {
  fountain ??= loadFountain(fountainUrl).catch((error) => {
    fountain = undefined;
    throw error;
  });
  return fountain;
}

const conversations = new Map<string, Conversation>();

/** It outlives the screen, so that an answer given elsewhere in the app crosses in a single reading. */
export function conversationAbout(incident: string | null): Conversation {
  const key = `${device.me.peek()?.device} ${incident}`;
  if (!conversations.has(key)) conversations.set(key, new Conversation(device, incident));
  return conversations.get(key) as Conversation;
}

/** What this device has to show, made again when the log changes or the other device has been read. */
export function useOffer(conversation: Conversation, everything: boolean, readings: number): Shown {
  const [shown, setShown] = useState<Shown>({});
  useEffect(() => {
    let latest = 0;
    let text = "";
    const refresh = async (): Promise<void> => {
      const turn = ++latest;
      const next: Shown = {};
      try {
        [next.offer] = await Promise.all([conversation.offer(everything), fountainReady()]);
        // The same frames go on from where they were: starting again would show a reader only repeats.
        if (next.offer.text === text) return;
        next.frames = await toFrames(next.offer.text);
      } catch (error) {
        next.problem = reasonOf(error);
      }
      if (turn !== latest) return;
      text = next.offer?.text ?? "";
      setShown(next);
    };
    setShown({});
    void refresh();
    const unsubscribe = device.store.subscribe(({ type }) => type === "events" && void refresh());
    return () => {
      latest++;
      unsubscribe();
    };
  }, [conversation, everything, readings]);
  return shown;
}
