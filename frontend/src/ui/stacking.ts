/** A browser puts the latest modal dialog on top. An alarm must stay above whatever opens after it. */

/** From the bottom up. A failed save tops them all, since the tap that failed may be on an alarm. */
const LAYERS = ["ordinary", "overdue", "stop", "evacuation", "failure"] as const;
export type Layer = (typeof LAYERS)[number];

type Dialog = Pick<HTMLDialogElement, "showModal" | "close">;
const shown = new Map<Dialog, Layer>();

/** Shows a dialog beneath those of higher layers, until the returned function is called. */
export function showInLayer(dialog: Dialog, layer: Layer): () => void {
  dialog.showModal();
  for (const higher of LAYERS.slice(LAYERS.indexOf(layer) + 1)) {
    for (const [other, its] of shown) {
      if (its !== higher) continue;
      other.close();
      other.showModal();
    }
  }
  shown.set(dialog, layer);
  return () => {
    shown.delete(dialog);
    dialog.close();
  };
}
