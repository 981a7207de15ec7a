/** Keeps the browser's subscription and the server's copy of it the same, and says when they cannot be. */
import { signal } from "@preact/signals";
import { installed, onApple } from "../../app/install";
import { lang } from "../../i18n";
import { ApiError, api } from "../../log";
import { want, wanted } from "./wanted";

type Obstacle = "insecure" | "install" | "unsupported" | "denied";
export type PushState =
  Obstacle | "checking" | "off" | "on" | "offline" | "untrusted" | "noContact" | "broken";

interface ServerSide {
  public_key: string;
  endpoint: string | null;
  reaches_apple: boolean;
}

export const pushState = signal<PushState>("checking");
let turn: Promise<unknown> = Promise.resolve();

export function obstacle(): Obstacle | null {
  if (!isSecureContext) return "insecure";
  if (onApple() && !installed.value) return "install";
  if (!("Notification" in window && "PushManager" in window && navigator.serviceWorker)) return "unsupported";
  return Notification.permission === "denied" ? "denied" : null;
}

const bytesOf = (base64url: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));

async function subscribe(): Promise<PushState> {
  const server: ServerSide = await (await api("/push")).json();
  const { pushManager } = await navigator.serviceWorker.ready;
  const key = bytesOf(server.public_key);
  let subscription = await pushManager.getSubscription();
  const sameKey = String(new Uint8Array(subscription?.options.applicationServerKey ?? [])) === String(key);
  // The server drops a subscription that the push service calls dead, while the browser may still offer it.
  if (!subscription || !sameKey || subscription.endpoint !== server.endpoint) {
    await subscription?.unsubscribe();
    subscription = await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key });
  }
  const body = JSON.stringify({ ...subscription.toJSON(), lang: lang.peek() });
  await api("/push/subscription", { method: "PUT", body });
  const viaApple = new URL(subscription.endpoint).hostname.endsWith(".apple.com");
  return viaApple && !server.reaches_apple ? "noContact" : "on";
}

async function examine(): Promise<PushState> {
  const blocked = obstacle();
  if (blocked) return blocked;
  if (!wanted.peek()) return "off";
  if (Notification.permission !== "granted") return "broken";
  return subscribe().catch((error) => {
    if (!(error instanceof ApiError)) return "broken";
    return error.code === "unknown_push_service" ? "untrusted" : "offline";
  });
}

/** Checks the subscription and repairs it. Turns are taken, across tabs too, or each would undo the other's. */
export function check(): Promise<unknown> {
  const run = async (): Promise<void> => {
    pushState.value = await examine();
  };
  turn = turn.then((): unknown => (navigator.locks ? navigator.locks.request("push", run) : run()));
  return turn;
}

/** Must be called from a tap. */
export async function turnOn(): Promise<void> {
  if ((await Notification.requestPermission()) === "granted") want(true);
  await check();
}

export async function turnOff(): Promise<void> {
  want(false);
  await check();
  // Either is enough: with no signal, the server learns it from the push service.
  const registration = await navigator.serviceWorker?.getRegistration();
  await Promise.allSettled([
    registration?.pushManager?.getSubscription().then((subscription) => subscription?.unsubscribe()),
    api("/push/subscription", { method: "DELETE" }),
  ]);
}

/** Listens to the service worker. Returns its undo. */
export function onWorkerMessage(listener: (data: Record<string, string | undefined>) => void): () => void {
  const heard = (event: MessageEvent): void => listener(event.data ?? {});
  navigator.serviceWorker?.addEventListener("message", heard);
  return () => navigator.serviceWorker?.removeEventListener("message", heard);
}
