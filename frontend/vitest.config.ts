import { defineConfig } from "vitest/config";

export default defineConfig({
  cacheDir: ".cache/vitest",
  test: { include: ["tests/**/*.test.ts"], testTimeout: 60_000 },
});
