// The `moonproof` command. It exits 0 when all agrees, 1 on a failure or difference, and 2 on wrong usage or set-up.
// Each file in commands/ declares one command and imports its workings only when it runs.
import { Command, CommanderError } from "commander";
import { keepIgnoredSignals } from "../../engine/node/inheritance.js";
import { fitSetupToTimeout } from "../../harness/setup-limit.js";
import { packageVersion } from "../../support/package-root.js";
import { UsageError } from "../../support/usage-error.js";
import { registerBench } from "./commands/bench.js";
import { registerDiff } from "./commands/diff.js";
import { registerFuzz } from "./commands/fuzz.js";
import { registerGame } from "./commands/game.js";
import { registerReduce } from "./commands/reduce.js";
import { registerReport } from "./commands/report.js";
import { registerRepro } from "./commands/repro.js";
import { registerTest } from "./commands/test.js";

const program = new Command("moonproof")
  .description("Tells you whether a Lua implementation behaves as Lua 5.1 does.")
  .version(packageVersion())
  .showHelpAfterError("(--help lists the options)")
  .hook("preAction", (_, command) => fitSetupToTimeout((command.opts<{ timeout?: number }>().timeout ?? 0) * 1000))
  .exitOverride();

// Commands, in the order that --help lists them.
registerTest(program);
registerReport(program);
registerRepro(program);
registerDiff(program);
registerFuzz(program);
registerReduce(program);
registerBench(program);
registerGame(program);

keepIgnoredSignals();

// A reader that has seen enough, such as `head`, changes neither the files written nor the exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = 2;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UsageError) console.error(`moonproof: ${error.message}`);
  else if (!(error instanceof CommanderError)) console.error("moonproof: internal error:", error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
