import { effect, type Signal, signal } from "@preact/signals";
import { lang } from "../i18n";

export type Theme = "auto" | "day" | "night";

export const theme = signal<Theme>("auto");

/** Kept in localStorage, which can be read before the first paint. A browser may refuse it. */
function remember<T extends string>(key: string, choice: Signal<T>, allowed: readonly T[]): void {
  try {
    const stored = localStorage.getItem(key) as T;
    if (allowed.includes(stored)) choice.value = stored;
  } catch {}
  effect(() => {
    const value = choice.value;
    try {
      localStorage.setItem(key, value);
    } catch {}
  });
}

export function applyPreferences(): void {
  remember("fieldapp.lang", lang, ["es", "en"]);
  remember("fieldapp.theme", theme, ["auto", "day", "night"]);
  const query = matchMedia("(prefers-color-scheme: dark)");
  const dark = signal(query.matches);
  query.addEventListener("change", () => {
    dark.value = query.matches;
  });
  effect(() => {
    const automatic = dark.value ? "night" : "day";
    document.documentElement.dataset.theme = theme.value === "auto" ? automatic : theme.value;
    document.documentElement.lang = lang.value;
  });
}
