// Manual 5.7: input and output. As in the reference, the default files are the fields 1 and 2 of the environment that
// the library's functions share.
import { argumentAt, checkAny, checkCString, optionalCString } from "../../runtime/natives/arguments.js";
import { registerLibrary } from "../../runtime/natives/library.js";
import { defineFunctions } from "../../runtime/natives/natives.js";
import { argumentFault, libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import type { NativeBody, NativeFunction } from "../../runtime/values/functions.js";
import { Userdata } from "../../runtime/values/userdata.js";
import { type Outcome, toText, type Value } from "../../runtime/values/value.js";
import {
  filesOf,
  flushWriters,
  openStream,
  parseMode,
  standardInput,
  standardOutput,
  withDescriptor,
} from "../host/access.js";
import type { Host } from "../host/host.js";
import { Stream } from "../host/stream.js";
import { attempt, failure, SystemError, trueOrFailure } from "../host/system-error.js";
import { CLOSER_PREFIX, type Handle, Handles, OpenFile } from "./handles.js";
import { fileMethods, lineIterator, read, write } from "./methods.js";

const enum Default {
  Input = 1,
  Output = 2,
}

function newEnvironment(state: State, close: NativeBody): Table {
  const environment = state.newTable();
  defineFunctions(state, environment, CLOSER_PREFIX, { __close: close });
  return environment;
}

function ioFunctions(handles: Handles, shared: Table, pipeEnvironment: Table): Record<string, NativeBody> {
  const { state, host } = handles;

  function open(path: string, modeText: string): Handle {
    const mode = parseMode(modeText);
    return handles.create(openStream(host, path, mode), shared, mode.writes);
  }

  function openOrReport(action: () => Handle, subject?: string): Outcome {
    return withDescriptor(state, action, (file) =>
      file instanceof SystemError ? failure(state, file, subject) : file,
    );
  }

  function openOrRaise(path: string, mode: string, next: (handle: Handle) => Outcome): Outcome {
    return withDescriptor(
      state,
      () => open(path, mode),
      (file) => {
        if (file instanceof SystemError) throw argumentFault(1, `${path}: ${file.message}`);
        return next(file);
      },
    );
  }

  function openTemporary(): Handle {
    const files = filesOf(host);
    const path = files.createTemporary();
    try {
      return open(path, "r+");
    } finally {
      attempt(() => files.remove(path));
    }
  }

  function openPipe(command: string, mode: string): Handle {
    if (host.processes === undefined) throw libraryFault("'popen' not supported");
    flushWriters(host.files ?? host);
    if (!/^[re]+$|^[we]+$/.test(mode) || !/[rw]/.test(mode)) throw new SystemError("EINVAL");
    const writes = mode.includes("w");
    return handles.create(new Stream(host.processes.open(command, writes ? "write" : "read")), pipeEnvironment, writes);
  }

  function defaultStream(which: Default): Stream {
    const handle = shared.getNumber(which);
    const stream = handle instanceof Userdata && handle.payload instanceof OpenFile ? handle.payload.stream : undefined;
    if (stream !== undefined) return stream;
    throw libraryFault(`standard ${which === Default.Input ? "input" : "output"} file is closed`);
  }

  function changeDefault(args: Value[], which: Default, mode: string): Outcome {
    const choose = (handle: Handle): Outcome => {
      shared.setNumber(which, handle);
      return handle;
    };
    if (argumentAt(args, 1) === undefined) return shared.getNumber(which);
    if (toText(args[0]) !== undefined) return openOrRaise(checkCString(args, 1), mode, choose);
    handles.checkOpen(args);
    return choose(handles.check(args));
  }

  function iterate(handle: Handle, closesAtEnd: boolean): NativeFunction {
    const iterator = lineIterator(handles, handle, closesAtEnd);
    iterator.environment = shared;
    return iterator;
  }

  return {
    close(args) {
      if (args.length === 0) args = [shared.getNumber(Default.Output)];
      handles.checkOpen(args);
      return handles.close(handles.check(args));
    },
    flush: () => trueOrFailure(state, defaultStream(Default.Output).flush()),
    input: (args) => changeDefault(args, Default.Input, "r"),
    lines(args) {
      if (argumentAt(args, 1) !== undefined) {
        return openOrRaise(checkCString(args, 1), "r", (handle) => iterate(handle, true));
      }
      // An explicit nil is refused, as in the reference.
      if (args.length === 0) args = [shared.getNumber(Default.Input)];
      handles.checkOpen(args);
      return iterate(handles.check(args), false);
    },
    open(args) {
      const path = checkCString(args, 1);
      const mode = optionalCString(args, 2, "r");
      return openOrReport(() => open(path, mode), path);
    },
    output: (args) => changeDefault(args, Default.Output, "w"),
    popen(args) {
      const command = checkCString(args, 1);
      const mode = optionalCString(args, 2, "r");
      return openOrReport(() => openPipe(command, mode), command);
    },
    read: (args) => read(state, defaultStream(Default.Input), args, 1),
    tmpfile: () => openOrReport(openTemporary),
    type(args) {
      const value = checkAny(args, 1);
      if (!handles.isHandle(value)) return undefined;
      return value.payload.stream === undefined ? "closed file" : "file";
    },
    write: (args) => write(state, defaultStream(Default.Output), args, 1),
  };
}

export function openIo(state: State, host: Host): void {
  const handles = new Handles(state, host);
  handles.metatable.setField("__index", handles.metatable);
  defineFunctions(state, handles.metatable, "file:", fileMethods(handles));

  const release: NativeBody = (args) => handles.release(handles.check(args));
  const shared = newEnvironment(state, release);
  const pipeEnvironment = newEnvironment(state, release);
  const standardEnvironment = newEnvironment(state, () => handles.refuseToClose());

  const bodies = ioFunctions(handles, shared, pipeEnvironment);
  const library = registerLibrary(state, "io", bodies);
  for (const name in bodies) {
    (library.getString(name) as NativeFunction).environment = name === "popen" ? pipeEnvironment : shared;
  }
  for (const name of ["stdin", "stdout", "stderr"] as const) {
    const stream = name === "stdin" ? standardInput(host) : standardOutput(host[name]);
    library.setField(name, handles.createStandard(stream, standardEnvironment));
  }
  shared.setNumber(Default.Input, library.getString("stdin"));
  shared.setNumber(Default.Output, library.getString("stdout"));
}
