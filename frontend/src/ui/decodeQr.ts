/** ZXing, which also reads a code that is dense, tilted or blurred. It is large, so it loads on demand. */
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import wasmUrl from "zxing-wasm/reader/zxing_reader.wasm?url";

prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });

export async function decodeQr(image: ImageData): Promise<{ text: string; bytes: Uint8Array } | undefined> {
  const options = { maxNumberOfSymbols: 1, tryInvert: false, tryRotate: false, textMode: "Plain" } as const;
  return (await readBarcodes(image, { ...options, formats: ["QRCode"] }))[0];
}
