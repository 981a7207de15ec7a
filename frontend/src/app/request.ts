/** For the few screens that need the server there and then: invitations and administration. */
import { useEffect, useState } from "preact/hooks";
import { api, kv, me, now, onSynced, type Reason } from "../log";
import { reasonOf } from "../log/errors";
import { toast } from "../ui/toast";
import { reasonInWords } from "./words";

const PATIENCE_MS = 20_000;

/** The server's JSON answer. Throws `ApiError`. */
export async function ask<T>(path: string, init: RequestInit = {}): Promise<T> {
  const response = await api(path, { signal: AbortSignal.timeout(PATIENCE_MS), ...init });
  return response.status === 204 ? (undefined as T) : response.json();
}

/** Runs a request that the user asked for, and tells them if it failed. */
export async function attempt(request: () => Promise<unknown>): Promise<boolean> {
  try {
    await request();
    return true;
  } catch (error) {
    toast({ tone: "danger", text: reasonInWords(reasonOf(error)) });
    return false;
  }
}

export interface Fetched<T> {
  data?: T;
  /** When `data` was asked for: it is at least that fresh. */
  at?: number;
  problem?: Reason;
  refresh(): void;
}

/** The last answer to a GET, kept on the device, and asked for again until it is fresh. */
export function useFetched<T>(path: string, everyMs = 0): Fetched<T> {
  const [answer, setAnswer] = useState<{ data: T; at: number }>();
  const [problem, setProblem] = useState<Reason>();
  const [round, setRound] = useState(0);
  const refresh = (): void => setRound((before) => before + 1);
  const key = `answer ${me.value?.device} ${path}`;
  useEffect(() => {
    kv.get<typeof answer>(key).then(
      (kept) => setAnswer((fresh) => fresh ?? kept),
      () => {},
    );
  }, [key]);
  useEffect(() => {
    const at = now();
    let wanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const take = (data: T): void => {
      const fresh = { data, at };
      setAnswer(fresh);
      setProblem(undefined);
      kv.set(key, fresh).catch(() => {});
    };
    void ask<T>(path)
      .then(
        (data) => wanted && take(data),
        (error) => wanted && setProblem(reasonOf(error)),
      )
      .then(() => {
        if (wanted && everyMs) timer = setTimeout(refresh, everyMs);
      });
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key, round]);
  useEffect(() => problem && onSynced(refresh), [problem]);
  return { ...answer, problem, refresh };
}
