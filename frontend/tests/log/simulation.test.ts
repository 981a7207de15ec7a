/** Three seeds: with a restore, with no server fault, and with a kill. `python -m bench.simulation` runs more. */
import { afterAll, test } from "vitest";
import { Server } from "./field";
import { Simulation } from "./simulation";
import type { Tally } from "./weather";

const [first, total] = [
  Number(process.env.FIELDAPP_FIRST_SEED ?? 0),
  Number(process.env.FIELDAPP_SEEDS ?? 3),
];
const server = new Server();
const tally: Tally = {};

afterAll(async () => {
  await server.dispose();
  console.log(`tally ${JSON.stringify(tally)}`);
});

test.each(Array.from({ length: total }, (_, n) => first + n))(
  "seed %i: every device ends in the server's state, with every tap present once",
  async (seed) => {
    if (!server.running) await server.start();
    await new Simulation(server, seed, tally).run();
  },
  600_000,
);
