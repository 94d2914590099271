// The entry of dist/bench-probe.js, which uses the public API in a fresh process.
//   script limited|unlimited FILE [ARGUMENT...]   runs a script in an embedded state
//   PROBE COUNT LIBRARY                           prints one figure, or "skip: REASON"
import { runScript } from "./script.js";

const [name, ...words] = process.argv.slice(2);

async function measure(): Promise<number | string> {
  const { CALL_PROBES } = await import("./calls.js");
  const { ENDURANCE_PROBES } = await import("./endurance.js");
  const { GAME_PROBES } = await import("./game.js");
  const probes: Record<string, (count: number, library: string) => number | Promise<number | string>> = {
    ...CALL_PROBES,
    ...ENDURANCE_PROBES,
    ...GAME_PROBES,
  };
  return probes[name](Number(words[0]), words[1]);
}

try {
  if (name === "script") runScript(words[0] === "limited", words[1], words.slice(2));
  else console.log(String(await measure()));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
