/** A message as QR frames, under a RaptorQ fountain code: any frames will do, once there are enough. */
import init, { Decoder, Encoder } from "raptorq/raptorq.js";
import { LogError } from "../errors";

/** With its header, a frame fills a version 13 code at level L: 69 modules a side. */
const SYMBOL_BYTES = 408;
export const FRAME_MS = 125;
export const LARGEST_MESSAGE_BYTES = 4_000_000;
const LARGEST_TEXT_BYTES = 64_000_000;

/** "F", the format's version, four bytes of the message's SHA-256, and three of its length. */
const MAGIC = [0x46, 1];
const HEADER_BYTES = 9;
const PACKET_BYTES = 4 + SYMBOL_BYTES;

export interface Progress {
  have: number;
  need: number;
}

/** Call once before anything else here. `source` is the library's WebAssembly, or its address. */
export async function loadFountain(source: string | BufferSource): Promise<void> {
  await init(source);
}

async function headerOf(message: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", message), 0, 4);
  const { length } = message;
  return Uint8Array.of(...MAGIC, ...digest, length >> 16, length >> 8, length);
}

/** The frames to show, in a loop. There are spare ones, so that a reader seldom meets one twice. */
export async function toFrames(text: string): Promise<Uint8Array[]> {
  const deflated = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const message = new Uint8Array(await new Response(deflated).arrayBuffer());
  if (message.length > LARGEST_MESSAGE_BYTES)
    throw new LogError("too_large_for_codes", "The message is too large for QR codes.");
  const header = await headerOf(message);
  const encoder = Encoder.with_defaults(message, SYMBOL_BYTES);
  const packets = encoder.encode(2 * Math.ceil(message.length / SYMBOL_BYTES) + 8);
  encoder.free();
  return packets.map((packet) => Uint8Array.of(...header, ...packet));
}

export function isFrame(bytes: Uint8Array): boolean {
  return bytes.length === HEADER_BYTES + PACKET_BYTES && MAGIC.every((byte, index) => bytes[index] === byte);
}

async function inflate(message: Uint8Array<ArrayBuffer>): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, out) {
      size += chunk.length;
      if (size > LARGEST_TEXT_BYTES) throw new RangeError("The message is too large.");
      out.enqueue(chunk);
    },
  });
  const inflated = new Blob([message]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(inflated.pipeThrough(limit)).text();
}

interface Partial {
  packets: Map<string, Uint8Array>;
  done: boolean;
}

/** A glimpse of a third screen must not cost what has been read so far. */
const MESSAGES_AT_ONCE = 4;

export class FrameReader {
  private readonly messages = new Map<string, Partial>();

  /** The text when this frame completes it, and only then; null for what is not a frame or is old news. */
  async read(frame: Uint8Array): Promise<string | Progress | null> {
    if (!isFrame(frame)) return null;
    const header = frame.subarray(0, HEADER_BYTES);
    const length = header.subarray(-3).reduce((sum, byte) => sum * 256 + byte, 0);
    if (length === 0 || length > LARGEST_MESSAGE_BYTES) return null;
    const partial = this.partial(header.join());
    if (partial.done) return null;
    const packet = frame.slice(HEADER_BYTES);
    partial.packets.set(packet.subarray(0, 4).join(), packet);
    const progress = { have: partial.packets.size, need: Math.ceil(length / SYMBOL_BYTES) };
    if (progress.have < progress.need) return progress;
    try {
      const message = solve(partial.packets.values(), length);
      if (!message) return { ...progress, need: progress.have + 1 };
      if ((await headerOf(message)).join() !== header.join()) throw new Error("A frame was misread.");
      const text = await inflate(message);
      partial.done = true;
      return text;
    } catch {
      // There is no telling which frame was wrong. The sender loops, so they all come round again.
      partial.packets.clear();
      return { ...progress, have: 0 };
    }
  }

  private partial(key: string): Partial {
    const partial = this.messages.get(key) ?? { packets: new Map(), done: false };
    this.messages.delete(key);
    this.messages.set(key, partial);
    for (const old of [...this.messages.keys()].slice(0, -MESSAGES_AT_ONCE)) this.messages.delete(old);
    return partial;
  }
}

function solve(packets: Iterable<Uint8Array>, length: number): Uint8Array<ArrayBuffer> | undefined {
  const decoder = Decoder.with_defaults(BigInt(length), SYMBOL_BYTES);
  let message: Uint8Array | undefined;
  for (const packet of packets) message ??= decoder.decode(packet);
  decoder.free();
  return message as Uint8Array<ArrayBuffer> | undefined;
}
