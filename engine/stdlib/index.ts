import type { State } from "../runtime/state.js";
import { openFileLoading } from "./base/file-loading.js";
import { openBase } from "./base/index.js";
import { openCoroutine } from "./coroutine/index.js";
import { openDebug } from "./debug/index.js";
import { debugPrompt } from "./debug/prompt.js";
import type { Host } from "./host/host.js";
import { openIo } from "./io/index.js";
import { openMath } from "./math/index.js";
import { openOs } from "./os/index.js";
import { openPackage } from "./package/index.js";
import { openString } from "./string/index.js";
import { openTable } from "./table/index.js";

/** Opens every standard library, as the stand-alone interpreter has them. */
export function openLibraries(state: State, host: Host, options = { debug: true }): void {
  openBase(state, (bytes) => host.stdout.write(bytes));
  openFileLoading(state, host);
  openCoroutine(state);
  openPackage(state, host);
  openTable(state);
  openIo(state, host);
  openOs(state, host);
  openString(state);
  openMath(state);
  if (options.debug) openDebug(state, debugPrompt(state, host));
}
