/// <reference lib="webworker" />
/** Shows each push as a notification, and opens what it is about on a tap. */
import { lang } from "../../i18n";
import { t } from "../../i18n/notifications";

declare const self: ServiceWorkerGlobalScope;

const ORDER_TOPICS = ["order", "cancelled", "unanswered"] as const;
const TOPICS = [...ORDER_TOPICS, "incident", "call_out", "stop", "evacuation", "test"] as const;
const BUZZ = [400, 150, 400, 150, 800];

/** `fieldapp.push.alerts.Message`. A newer server may send topics that this version does not know. */
interface Message {
  topic?: string;
  incident?: string;
  event?: string;
  sender?: string;
  priority?: string;
  drill?: boolean;
  lang?: string;
}

function read(data: PushMessageData | null): Message {
  try {
    return { ...data?.json() };
  } catch {
    return {};
  }
}

function titleOf({ topic, priority, drill }: Message): string {
  const pressing = topic === "order" && (priority === "urgent" || priority === "immediate");
  const title = t(pressing ? priority : (TOPICS.find((known) => known === topic) ?? "unknown"));
  return drill ? t("drill", { title }) : title;
}

function addressOf({ topic, incident, event = "" }: Message): string {
  if (!incident) return topic === "test" ? "#/settings" : "#/";
  const order = ORDER_TOPICS.some((known) => known === topic) ? ["orders", event] : [];
  return `#/${["incident", incident, ...order].map(encodeURIComponent).join("/")}`;
}

const windows = () => self.clients.matchAll({ type: "window", includeUncontrolled: true });

/** Always, even with the app in view: iOS cancels a subscription whose pushes show nothing. */
async function show(message: Message): Promise<void> {
  lang.value = message.lang === "en" ? "en" : "es";
  const { topic, sender, event } = message;
  await self.registration.showNotification(titleOf(message), {
    body: sender && topic !== "unanswered" ? t("from", { who: sender }) : t("open"),
    lang: lang.value,
    icon: "icons/icon-192.png",
    // A reminder or a cancellation takes its order's place, and sounds again.
    tag: event ?? "fieldapp",
    renotify: true,
    requireInteraction: topic !== "test",
    vibrate: BUZZ,
    data: addressOf(message),
  } as NotificationOptions);
  for (const client of await windows()) client.postMessage({ type: "PUSHED", topic });
}

async function open(address: string): Promise<void> {
  const [client] = await windows();
  // An open app is told where to go, so that it is not reloaded.
  client?.postMessage({ type: "OPEN", address });
  await (client ? client.focus() : self.clients.openWindow(self.registration.scope + address));
}

self.addEventListener("push", (event) => event.waitUntil(show(read(event.data))));

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(
    open(event.notification.data).catch((error) => console.warn("The app was not raised", error)),
  );
});
