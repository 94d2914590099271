// moonproof-lua as a resident (see harness/resident.ts): each job gets a new state. It is no command for users.
import { closeSync, constants, openSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { textToBytes } from "../../../engine/node/environment.js";
import { forgetStandardStreams } from "../../../engine/node/host.js";
import type { Job } from "../../../harness/resident.js";
import { runCommand } from "../standalone.js";

const COMMAND = join(__dirname, "moonproof-lua.cjs");
/** V8 is slow to give memory back, so a resident that has grown past this makes way for a new one. */
const MOST_BYTES = 1 << 30;

/** Node has no `dup2`, but a file that is opened gets the lowest descriptor that is free. */
function redirectOutputs(paths: readonly string[]): void {
  paths.forEach((path, index) => {
    closeSync(index + 1);
    openSync(path, constants.O_WRONLY);
  });
}

async function runJob({ words, directory, environment, outputPaths }: Job): Promise<void> {
  redirectOutputs(outputPaths);
  process.chdir(directory);
  for (const name of Object.keys(process.env)) if (!Object.hasOwn(environment, name)) delete process.env[name];
  Object.assign(process.env, environment);
  const status = await runCommand([COMMAND, ...words].map(textToBytes), { startTime: process.cpuUsage() });
  if (process.memoryUsage.rss() > MOST_BYTES) process.exit(status);
  forgetStandardStreams();
  redirectOutputs([devNull, devNull]);
  process.send!(status);
}

process.on("message", (job: Job) => void runJob(job));
