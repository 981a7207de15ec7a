import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n/kit";
import { Banner } from "./Banner";

type Problem = "cameraDenied" | "cameraInsecure" | "cameraMissing";

const PAUSE_MS = 25;
const LONGEST_SIDE = 960;

async function scan(
  video: HTMLVideoElement,
  found: (text: string) => void,
  stop: AbortSignal,
): Promise<void> {
  const { default: decode } = await import("jsqr");
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment", width: { ideal: 1280 } },
  });
  try {
    if (stop.aborted) return;
    video.srcObject = stream;
    await video.play();
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("2d", { willReadFrequently: true });
    let last = "";
    while (context && !stop.aborted) {
      if (video.videoWidth) {
        const scale = Math.min(1, LONGEST_SIDE / Math.max(video.videoWidth, video.videoHeight));
        canvas.width = video.videoWidth * scale;
        canvas.height = video.videoHeight * scale;
        context.drawImage(video, 0, 0, canvas.width, canvas.height);
        const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
        const text = decode(data, width, height, { inversionAttempts: "dontInvert" })?.data;
        if (text && text !== last) {
          last = text;
          found(text);
        }
      }
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}

/** Reads codes with the rear camera while it is mounted, and reports each that differs from the last. */
export function QrScanner({ onScan }: { onScan: (text: string) => void }): VNode {
  const video = useRef<HTMLVideoElement>(null);
  const report = useRef(onScan);
  report.current = onScan;
  const [problem, setProblem] = useState<Problem | null>(navigator.mediaDevices ? null : "cameraInsecure");
  useEffect(() => {
    if (!video.current) return;
    const mounted = new AbortController();
    scan(video.current, (text) => report.current(text), mounted.signal).catch((error: Error) =>
      setProblem(error.name === "NotAllowedError" ? "cameraDenied" : "cameraMissing"),
    );
    return () => mounted.abort();
  }, []);
  if (problem) return <Banner tone="warn" title={t(problem)} />;
  return <video ref={video} class="scanner" aria-label={t("camera")} muted playsInline />;
}
