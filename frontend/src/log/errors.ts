/** The log's failures. Each has a stable `code`, which screens translate, and a `detail` in English. */
import type { Reason } from "./types";

export class LogError extends Error implements Reason {
  constructor(
    readonly code: string,
    readonly detail: string,
    options?: ErrorOptions,
  ) {
    super(detail, options);
  }
}

/** A request failed. `network` and `bad_answer` are the device's codes; the others are the server's. */
export class ApiError extends LogError {
  override name = "ApiError";

  constructor(
    code: string,
    detail: string,
    /** 0 when nothing answered. */
    readonly status = 0,
    readonly problem: Record<string, unknown> = {},
    readonly retryAfterMs = 0,
  ) {
    super(code, detail);
  }

  /** Whether the API itself said no, as opposed to a proxy, a captive portal or silence. */
  get fromServer(): boolean {
    return this.code !== "network" && this.code !== "bad_answer";
  }
}

/** Nothing was saved: the code is `storage_full` or `storage_unavailable`. */
export class StorageError extends LogError {
  override name = "StorageError";

  constructor(cause: unknown) {
    const full = cause instanceof Error && cause.name === "QuotaExceededError";
    super(
      full ? "storage_full" : "storage_unavailable",
      full ? "The device's storage is full." : `The browser refuses to use its storage (${String(cause)}).`,
      { cause },
    );
  }
}

export const isPurged = (error: unknown): boolean =>
  error instanceof LogError && error.code === "incident_purged";

export function reasonOf(error: unknown): Reason {
  if (error instanceof LogError) return { code: error.code, detail: error.detail };
  return { code: "unexpected", detail: String(error) };
}
