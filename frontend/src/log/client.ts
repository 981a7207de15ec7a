/** Requests to one server. Whatever is not plainly the API's own answer is an error. */
import type { Clock } from "./clock";
import { ApiError } from "./errors";
import type { Timers } from "./types";

export interface ClientOptions {
  /** The address of `/api/v1`, with no slash at the end. */
  base: string;
  fetch: typeof fetch;
  /** Learns the time from each answer. Absent for a server whose clock is not to be trusted. */
  clock?: Clock;
  timers: Timers;
  token(): string | undefined;
}

/** A request may be slow on a poor signal, but it may not fall silent for longer than this. */
const SILENCE_MS = 20_000;

export class Client {
  constructor(private readonly options: ClientOptions) {}

  /** Resolves with a successful response; throws `ApiError` otherwise. */
  async request(path: string, init: RequestInit = {}): Promise<Response> {
    const { base, fetch, clock, token } = this.options;
    const headers = new Headers(init.headers);
    const bearer = token();
    if (bearer) headers.set("Authorization", `Bearer ${bearer}`);
    if (typeof init.body === "string" && !headers.has("Content-Type")) {
      headers.set("Content-Type", "application/json");
    }
    const cache = init.cache ?? "no-store";
    const url = `${base}/${path.replace(/^\/?(api\/v1\/)?/, "")}`;
    const correct = clock?.measure();
    const response = await fetch(url, { ...init, headers, cache }).catch(unreachable);
    const serverTime = Number(response.headers.get("Server-Time"));
    // A cached answer would carry the time at which it was first given.
    if (serverTime > 0 && cache === "no-store") correct?.(serverTime);
    if (!response.ok) throw await refusal(response);
    if (!serverTime && response.headers.get("Content-Type")?.startsWith("text/html")) throw badAnswer(200);
    return response;
  }

  /** Hands over the body as it comes, and gives up when `silenceMs()` passes without a byte. */
  async read(path: string, init: RequestInit, onText: (text: string) => void, silenceMs = () => SILENCE_MS) {
    const { timers } = this.options;
    const watchdog = new AbortController();
    const abort = () => watchdog.abort();
    if (init.signal?.aborted) abort();
    init.signal?.addEventListener("abort", abort);
    let timer = timers.setTimeout(abort, silenceMs());
    try {
      const response = await this.request(path, { ...init, signal: watchdog.signal });
      const reader = response.body?.getReader();
      const decoder = new TextDecoder();
      while (reader) {
        const { done, value } = await reader.read().catch(unreachable);
        if (done) break;
        onText(decoder.decode(value, { stream: true }));
        timers.clearTimeout(timer);
        timer = timers.setTimeout(abort, silenceMs());
      }
    } catch (error) {
      abort();
      throw error;
    } finally {
      timers.clearTimeout(timer);
      init.signal?.removeEventListener("abort", abort);
    }
  }

  async json<T>(path: string, wellFormed: (body: T) => unknown, init: RequestInit = {}): Promise<T> {
    let text = "";
    await this.read(path, init, (chunk) => {
      text += chunk;
    });
    return parse(text, wellFormed);
  }
}

/** `wellFormed` may simply throw on a shape that it does not expect. */
export function parse<T>(text: string, wellFormed: (body: T) => unknown): T {
  try {
    const body = JSON.parse(text);
    if (wellFormed(body)) return body;
  } catch {
    // Reported below, like any other answer that is not the API's.
  }
  throw badAnswer(200);
}

function unreachable(): never {
  throw new ApiError("network", "The server cannot be reached.");
}

function badAnswer(status: number, retryAfterMs = 0): ApiError {
  const detail = `Something other than the server answered (HTTP ${status}), such as a proxy or a Wi-Fi sign-in page.`;
  return new ApiError("bad_answer", detail, status, {}, retryAfterMs);
}

async function refusal(response: Response): Promise<ApiError> {
  const retryAfterMs = Number(response.headers.get("Retry-After")) * 1000 || 0;
  const isProblem = response.headers.get("Content-Type")?.startsWith("application/problem+json");
  const problem = isProblem ? await response.json().catch(() => null) : null;
  if (typeof problem?.code !== "string") return badAnswer(response.status, retryAfterMs);
  return new ApiError(problem.code, String(problem.detail ?? ""), response.status, problem, retryAfterMs);
}
