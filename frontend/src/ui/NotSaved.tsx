import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { t } from "../i18n/kit";
import { sound } from "./alerts";
import { Button } from "./Button";
import { Sheet } from "./Sheet";
import { dismissToast } from "./toast";

const failure = signal<Error | null>(null);

/** Runs something that writes to the device. If it fails, the user cannot miss it, and the result is null. */
export async function saving<T>(write: () => Promise<T>): Promise<T | null> {
  try {
    return await write();
  } catch (error) {
    dismissToast();
    failure.value = error instanceof Error ? error : new Error(String(error));
    sound("error");
    return null;
  }
}

export function NotSaved(): VNode | null {
  const error = failure.value;
  if (!error) return null;
  const close = (): void => {
    failure.value = null;
  };
  return (
    <Sheet
      title={t("notSaved")}
      tone="danger"
      layer="failure"
      onClose={close}
      action={<Button onClick={close}>{t("understood")}</Button>}
    >
      <p role="alert">
        <strong>{t(error.name === "StorageError" ? "notSavedStorage" : "notSavedInvalid")}</strong>
      </p>
      <p class="small" lang="en">
        {error.message}
      </p>
    </Sheet>
  );
}
