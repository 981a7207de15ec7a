import { record } from "../log";
import type { LogEvent } from "../scene";

export interface ActOptions {
  /** The events that it supersedes; by default, whatever is current on the same subject. */
  replaces?: string[];
  /** The toast's words; by default, the event's sentence in the timeline. */
  text?: string;
  /** False offers no undo. */
  undo?: boolean;
  /** No toast, unless the tap was a deviation or did not count. */
  quiet?: boolean;
}

export async function act(
  incident: string,
  kind: string,
  data: object,
  options: ActOptions = {},
): Promise<LogEvent | null> {
  return record(incident, kind as never, data as never, { replaces: options.replaces });
}
