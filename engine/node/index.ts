// The entry `moonproof/node`: lets a state reach the real machine.
import { SystemAccess } from "../api/sandbox/sandbox.js";
import type { Host } from "../stdlib/host/host.js";
import { createNodeHost } from "./host.js";

/** What to grant. Whatever is left out stays closed. */
export interface SystemGrants {
  /** Every file that the process can reach. */
  readonly files?: boolean;
  /** `os.execute` and `io.popen`, and through them everything else. */
  readonly processes?: boolean;
  /** Environment variables and the local time zone. */
  readonly environment?: boolean;
  /** The process's standard input, output and error. */
  readonly stdio?: boolean;
  /** `os.exit`, which ends the whole process. */
  readonly exit?: boolean;
}

const USUAL_GRANTS: SystemGrants = { files: true, processes: true, environment: true, stdio: true };

/** For the `system` option of `Lua`. Without an argument, it grants everything but `exit`. */
export function nodeSystem(grants: SystemGrants = USUAL_GRANTS): SystemAccess {
  const { files, processes, environmentVariable, timeZone, stdin, stdout, stderr, exit, processorTime, flush } =
    createNodeHost();
  const host: Partial<Host> = {
    processorTime,
    ...(grants.files === true && { files }),
    ...(grants.processes === true && { processes }),
    ...(grants.environment === true && { environmentVariable, timeZone }),
    ...(grants.stdio === true && { stdin, stdout, stderr }),
    ...(grants.exit === true && { exit }),
  };
  return new SystemAccess(host, flush);
}
