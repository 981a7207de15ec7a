/** A scene as a file, for whatever carries one with no network: AirDrop, Quick Share, Bluetooth, a cable. */
import { localTime } from "../clock";
import type { Device } from "../device";
import { LogError } from "../errors";
import { accept, membersIn, type Receipt } from "./accept";
import { decodeFile, parseBundle } from "./bundle";
import { Conversation } from "./conversation";

const LARGEST_FILE_BYTES = 64_000_000;

export async function sceneFile(device: Device, incident: string): Promise<File> {
  const { text } = await new Conversation(device, incident).offer(true);
  const time = localTime(device.clock.now()).slice(0, 19).replaceAll(":", "");
  // Chromium's share sheet takes plain text, but not JSON.
  return new File([text], `fieldapp-${time}.txt`, { type: "text/plain" });
}

/** Reads a scene's file or a file of unsent entries. Each event stands on its own signature. */
export async function readFile(device: Device, file: Blob): Promise<Receipt> {
  if (file.size > LARGEST_FILE_BYTES)
    throw new LogError("not_a_bundle", "The file is too large to be a scene.");
  const bundle = parseBundle(decodeFile(new Uint8Array(await file.arrayBuffer())));
  return accept(device, bundle, await membersIn(device, bundle));
}
