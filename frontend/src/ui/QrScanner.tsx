import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n/kit";
import { Banner } from "./Banner";

type Problem = "cameraDenied" | "cameraInsecure" | "cameraMissing";

type OnScan = (text: string, bytes: Uint8Array) => void;

const PAUSE_MS = 25;
const LONGEST_SIDE = 1280;

async function scan(video: HTMLVideoElement, found: OnScan, stop: AbortSignal): Promise<void> {
  const { decodeQr } = await import("./decodeQr");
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
        const code = await decodeQr(context.getImageData(0, 0, canvas.width, canvas.height));
        if (code && code.bytes.join() !== last && !stop.aborted) {
          last = code.bytes.join();
          found(code.text, code.bytes);
        }
      }
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}

/** Reads codes with the rear camera while it is mounted, and reports each that differs from the last. */
export function QrScanner({ onScan }: { onScan: OnScan }): VNode {
  const video = useRef<HTMLVideoElement>(null);
  const report = useRef(onScan);
  report.current = onScan;
  const [problem, setProblem] = useState<Problem | null>(navigator.mediaDevices ? null : "cameraInsecure");
  useEffect(() => {
    if (!video.current) return;
    const mounted = new AbortController();
    scan(video.current, (...code) => report.current(...code), mounted.signal).catch((error: Error) =>
      setProblem(error.name === "NotAllowedError" ? "cameraDenied" : "cameraMissing"),
    );
    return () => mounted.abort();
  }, []);
  if (problem) return <Banner tone="warn" title={t(problem)} />;
  return <video ref={video} class="scanner" aria-label={t("camera")} muted playsInline />;
}
