// Files as scripts see them: userdata whose metatable is the registry's "FILE*".
import { argumentAt, typeFault } from "../../runtime/natives/arguments.js";
import { libraryFault } from "../../runtime/stack/fault.js";
import type { State } from "../../runtime/state.js";
import type { Table } from "../../runtime/tables/table.js";
import { NativeFunction } from "../../runtime/values/functions.js";
import { Userdata } from "../../runtime/values/userdata.js";
import type { Outcome, Value } from "../../runtime/values/value.js";
import { writersOf } from "../host/access.js";
import type { Host } from "../host/host.js";
import type { Stream } from "../host/stream.js";
import { attempt, trueOrFailure } from "../host/system-error.js";

const FILE_TYPE = "FILE*";
/** Marks the `__close` functions, which are known never to call back into Lua. */
export const CLOSER_PREFIX = "file environment.";

/** What an open file is charged, so that dropped files bring the next collection closer. */
const OPEN_FILE_SIZE = 512;

export class OpenFile {
  constructor(
    /** Undefined once the file is closed. */
    public stream: Stream | undefined,
    readonly isStandard: boolean,
  ) {}
}

export type Handle = Userdata<OpenFile>;

/** The files of one state. */
export class Handles {
  readonly metatable: Table;

  constructor(
    readonly state: State,
    readonly host: Host,
  ) {
    this.metatable = state.newTable();
    state.registry.setField(FILE_TYPE, this.metatable);
  }

  /** The environment's `__close` is what closes the file. */
  create(stream: Stream, environment: Table, isWritable: boolean): Handle {
    this.state.meter.credit -= OPEN_FILE_SIZE;
    if (isWritable) writersOf(this.host.files ?? this.host).add(stream);
    return this.state.newUserdata(new OpenFile(stream, false), this.metatable, environment);
  }

  createStandard(stream: Stream, environment: Table): Handle {
    const handle = this.state.newUserdata(new OpenFile(stream, true), this.metatable, environment);
    this.state.heap.finalizable.delete(handle);
    return handle;
  }

  isHandle(value: Value): value is Handle {
    return value instanceof Userdata && value.metatable === this.metatable && value.payload instanceof OpenFile;
  }

  /** The first argument, open or closed. */
  check(args: readonly Value[]): Handle {
    const value = argumentAt(args, 1);
    if (this.isHandle(value)) return value;
    throw typeFault(args, 1, FILE_TYPE);
  }

  /** The stream of the first argument. */
  checkOpen(args: readonly Value[]): Stream {
    const stream = this.check(args).payload.stream;
    if (stream === undefined) throw libraryFault("attempt to use a closed file");
    return stream;
  }

  /** Closes an open file in the way that its environment names. */
  close(handle: Handle): Outcome {
    const closer = handle.environment.getString("__close");
    const isCloser = closer instanceof NativeFunction && closer.intrinsic === `${CLOSER_PREFIX}__close`;
    return isCloser ? closer.body([handle]) : this.release(handle);
  }

  release(handle: Handle): Outcome {
    const { stream, isStandard } = handle.payload;
    if (isStandard) return this.refuseToClose();
    if (stream === undefined) throw libraryFault("attempt to use a closed file");
    handle.payload.stream = undefined;
    this.state.heap.finalizable.delete(handle);
    writersOf(this.host.files ?? this.host).delete(stream);
    const result = attempt(() => stream.close());
    return trueOrFailure(this.state, result);
  }

  refuseToClose(): Outcome {
    return this.state.pair(undefined, "cannot close standard file");
  }
}
