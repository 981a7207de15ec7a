import { signal } from "@preact/signals";

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** The browser's offer to install the app, once it has made one. iOS never does. */
export const installPrompt = signal<InstallPrompt | null>(null);
export const installed = signal(false);

/** An iPad calls itself a Mac, but no Mac has a touch screen. */
export const onApple = (): boolean =>
  /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;

export function watchInstall(): void {
  installed.value = matchMedia("(display-mode: standalone)").matches;
  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    installPrompt.value = event as InstallPrompt;
  });
  addEventListener("appinstalled", () => {
    installed.value = true;
  });
}
