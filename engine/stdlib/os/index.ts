// Manual 5.8: operating system facilities.
import { checkCString, optionalCString, optionalInt } from "../../runtime/natives/arguments.js";
import { registerLibrary } from "../../runtime/natives/library.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { Outcome } from "../../runtime/values/value.js";
import { filesOf, flushWriters, TICKS_PER_SYSTEM_CALL, withDescriptor } from "../host/access.js";
import type { FileSystem, Host } from "../host/host.js";
import { attempt, SystemError, trueOrFailure } from "../host/system-error.js";
import { setLocale } from "./locale.js";
import { timeFunctions } from "./time.js";

export function openOs(state: State, host: Host): void {
  function changeFiles(subject: string, change: (files: FileSystem) => void): Outcome {
    state.spend(TICKS_PER_SYSTEM_CALL);
    const result = attempt(() => change(filesOf(host)));
    return trueOrFailure(state, result, subject);
  }

  registerLibrary(state, "os", {
    ...timeFunctions(state, host),
    execute(args) {
      const command = optionalCString(args, 1, undefined);
      const processes = host.processes;
      if (command === undefined) return processes === undefined ? 0 : 1;
      if (processes === undefined) throw libraryFault("'execute' not supported");
      return withDescriptor(
        state,
        () => processes.run(command),
        (status) => (status instanceof SystemError ? -1 : status),
      );
    },
    exit(args) {
      const status = optionalInt(args, 1, 0);
      if (host.exit === undefined) throw libraryFault("'exit' not supported");
      flushWriters(host.files ?? host);
      return host.exit(status);
    },
    getenv(args) {
      const name = checkCString(args, 1);
      return host.environmentVariable?.(name);
    },
    remove(args) {
      const path = checkCString(args, 1);
      return changeFiles(path, (files) => files.remove(path));
    },
    rename(args) {
      const from = checkCString(args, 1);
      const to = checkCString(args, 2);
      return changeFiles(from, (files) => files.rename(from, to));
    },
    setlocale: setLocale(host),
    tmpname: () =>
      withDescriptor(
        state,
        () => filesOf(host).createTemporary(),
        (path) => {
          if (path instanceof SystemError) throw libraryFault("unable to generate a unique filename");
          return path;
        },
      ),
  });
}
