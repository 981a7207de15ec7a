/** Checks a file, keeps it on the device and logs it. */
import limits from "../../generated/photo-limits.json";
import { t } from "../../i18n/photos";
import { kv, newId } from "../../log";
import { act, saving } from "../../ui";
import { forget, originalKey, previewKey, update } from "./queue";
import { sendSoon } from "./sender";

export const LIMITS = { mb: limits.bytes / 2 ** 20, mp: limits.pixels / 1e6 };
export const THUMBNAIL_PX = 480;

export function refusalInWords(code: string): string {
  if (code === "too_large" || code === "too_many_pixels") return t(code, LIMITS);
  return t(code === "photo_conflict" ? code : "not_an_image");
}

/** By its first bytes, since a file's name and declared type are often wrong. */
function typeOf(bytes: ArrayBuffer): string | undefined {
  const head = String.fromCharCode(...new Uint8Array(bytes.slice(0, 32)));
  if (head.startsWith("\xff\xd8\xff")) return "image/jpeg";
  if (head.startsWith("\x89PNG")) return "image/png";
  if (/^RIFF.{4}WEBP/s.test(head)) return "image/webp";
  return /^.{4}ftyp(hei|hev|mif1|msf1)/s.test(head) && !head.includes("avif") ? "image/heic" : undefined;
}

/** Null if this browser cannot read it. Loading measures a picture without decoding it. */
function load(original: Blob): Promise<HTMLImageElement | null> {
  const image = new Image();
  return new Promise<HTMLImageElement | null>((resolve) => {
    image.onload = () => resolve(image);
    image.onerror = () => resolve(null);
    image.src = URL.createObjectURL(original);
  }).finally(() => URL.revokeObjectURL(image.src));
}

function thumbnailOf(image: HTMLImageElement): Promise<Blob | null> {
  const scale = Math.min(1, THUMBNAIL_PX / Math.max(image.width, image.height));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.8));
}

async function sha256Of(bytes: ArrayBuffer): Promise<string | undefined> {
  const digest = await crypto.subtle?.digest("SHA-256", bytes);
  return digest && [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Gives the code of a refusal, if the file is refused. */
export async function addPhoto(incident: string, file: File): Promise<string | undefined> {
  if (file.size > limits.bytes) return "too_large";
  const bytes = await file.arrayBuffer().catch(() => new ArrayBuffer(0));
  const type = typeOf(bytes);
  // A copy, since the camera's own file may be gone by the time there is a signal.
  const original = new Blob([bytes], { type });
  const image = type && (await load(original));
  // Only Safari reads HEIC: elsewhere the server is its judge.
  if (!image && type !== "image/heic") return "not_an_image";
  if (image && image.width * image.height > limits.pixels) return "too_many_pixels";

  const it = { incident, photo: newId(), size: original.size, received: 0 };
  const data = { photo: it.photo, size: it.size, sha256: await sha256Of(bytes) };
  const thumbnail = image && (await thumbnailOf(image));
  const logged = await saving(async () => {
    await kv.set(originalKey(it), original);
    if (thumbnail) await kv.set(previewKey(it, THUMBNAIL_PX), thumbnail);
    await update(it);
    return act(incident, "photo.taken", data, { text: t("saved") });
  });
  if (logged) sendSoon();
  else await Promise.allSettled([forget(it), kv.delete(previewKey(it, THUMBNAIL_PX))]);
  return undefined;
}
