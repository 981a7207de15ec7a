import { signal } from "@preact/signals";

export type Lang = "es" | "en";

/** The language on screen. Whatever reads it while rendering is drawn again when it changes. */
export const lang = signal<Lang>("es");

type Pair = readonly [es: string, en: string];
type Message = Pair | { readonly one: Pair; readonly other: Pair };
type Value = string | number;

type Holes<S> = S extends `${string}{${infer Name}}${infer Rest}` ? Name | Holes<Rest> : never;
type Params<M> = M extends { one: Pair; other: Pair }
  ? [{ n: number } & Record<Holes<M["one"][number] | M["other"][number]>, Value>]
  : M extends Pair
    ? [Holes<M[number]>] extends [never]
      ? []
      : [Record<Holes<M[number]>, Value>]
    : never;

export type Catalogue<M> = <K extends keyof M>(key: K, ...params: Params<M[K]>) => string;

/**
 * Texts in Spanish and English. `{name}` is a parameter that the compiler requires; a message with
 * `one` and `other` is chosen by `n`.
 */
export function catalogue<const M extends Record<string, Message>>(messages: M): Catalogue<M> {
  return (key, ...rest) => {
    const params = (rest[0] ?? {}) as Record<string, Value>;
    const message = messages[key] as Message;
    const pair = "one" in message ? message[params.n === 1 ? "one" : "other"] : message;
    return pair[lang.value === "es" ? 0 : 1].replace(/\{(\w+)\}/g, (hole, name: string) => {
      const value = params[name] ?? hole;
      return typeof value === "number" ? formatNumber(value) : value;
    });
  };
}

/** A pack's text in the language on screen. Spanish stands in where the English is missing. */
export function say(text: { es: string; en?: string | null } | null | undefined): string {
  return (lang.value === "en" && text?.en) || text?.es || "";
}

/** A figure with the language's decimal mark. Never grouped: "1.200" would be misread. */
export function formatNumber(value: number, maxDecimals = 3): string {
  const digits = String(Number(value.toFixed(maxDecimals)));
  return lang.value === "es" ? digits.replace(".", ",") : digits;
}
