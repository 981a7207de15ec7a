import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { encode } from "uqr";
import { t } from "../../i18n/exchange";
import { FRAME_MS } from "../../log/exchange/frames";

/** One pixel a module, dark on white with its quiet zone, whatever the theme. */
function draw(canvas: HTMLCanvasElement, frame: Uint8Array): void {
  // The frames are compressed, so one mask is as good as another, and trying all eight is slow.
  const { size, data } = encode([...frame], { ecc: "L", border: 4, maskPattern: 2 });
  const pixels = data.flat().flatMap((dark) => (dark ? [0, 0, 0, 255] : [255, 255, 255, 255]));
  canvas.width = canvas.height = size;
  canvas.getContext("2d")?.putImageData(new ImageData(Uint8ClampedArray.from(pixels), size), 0, 0);
}

export function AnimatedCode({ frames }: { frames: Uint8Array[] }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let shown = 0;
    const next = () => canvas.current && draw(canvas.current, frames[shown++ % frames.length] as Uint8Array);
    next();
    const timer = setInterval(next, FRAME_MS);
    return () => clearInterval(timer);
  }, [frames]);
  return <canvas ref={canvas} class="qr exchange-code" role="img" aria-label={t("code")} />;
}
