import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { asJson, makeKey, newId, signedBytes } from "../../src/log/signing";
import type { LogEvent } from "../../src/scene";

test("the signed bytes hold the author's fields, unknown ones too, and a digest of the data", async () => {
  const event = {
    ...{ kind: "note.added", id: "e", at: "t", device: "d", novel: 1, data: { z: 1.5, text: "ñ" } },
    ...{ sig: "s", seq: 3, service: "fire", role: "member", call_sign: "B-1", received_at: "r", hash: "h" },
  } as LogEvent;
  const digest = createHash("sha256").update('{"text":"ñ","z":1.5}').digest("hex");
  expect(new TextDecoder().decode(await signedBytes("i", event))).toBe(
    `{"event":{"at":"t","data":"${digest}","device":"d","id":"e","kind":"note.added","novel":1},"incident":"i"}`,
  );
});

test("the private key cannot be read out", async () => {
  const pair = await makeKey();
  expect(pair?.key.extractable).toBe(false);
  expect(Buffer.from(pair?.publicKey ?? "", "base64url")).toHaveLength(65);
});

test("ids are distinct version 4 UUIDs", () => {
  const ids = new Set(Array.from({ length: 500 }, newId));
  expect(ids.size).toBe(500);
  for (const id of ids)
    expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
});

test("half an emoji is replaced, and a whole one is kept", () => {
  expect(asJson({ text: "🚒\ud83d", absent: undefined })).toStrictEqual({ text: "🚒\ufffd" });
});
