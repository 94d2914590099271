// The process that an adapter starts for each script: node adapter.js HOST SETTING SCRIPT [ARGUMENT...]
// It exits as `lua` does, or with 2 on wrong set-up, or with 128 and more if the host crashed. It takes none of `lua`'s
// options, as no host behind it is a stand-alone interpreter. A user's module without a script is only checked.
import { UsageError } from "../../support/usage-error.js";
import { isPackageName, runOnPackage } from "./packages.js";
import { runOnRedis, type RedisSetting } from "./redis.js";
import { OPENING_VARIABLE, readScript } from "./script.js";
import { fail } from "./streams.js";
import { loadUserModule, runOnUserModule } from "./user-module.js";

const [host, setting, script, ...args] = process.argv.slice(2) as [string, string, string?, ...string[]];

async function run(): Promise<unknown> {
  if (host === "module" && script === undefined) return loadUserModule(setting);
  if (script === undefined || script.startsWith("-")) throw new UsageError("an adapter takes a script, and no option");
  if (isPackageName(host)) {
    const opening = process.env[OPENING_VARIABLE];
    return runOnPackage(host, [...(opening ? ["-e", opening] : []), script, ...args], setting);
  }
  if (host === "module") return runOnUserModule(setting, readScript(script, args));
  return runOnRedis(JSON.parse(setting) as RedisSetting, readScript(script, args));
}

run().then(
  // A host may have left a timer or a connection behind.
  () => process.exit(),
  (error: unknown) => {
    if (error instanceof UsageError) fail(host, error.message, 2);
    throw error;
  },
);
