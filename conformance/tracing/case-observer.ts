// Runs inside the engine, and reports what each case uses. The prelude says where cases begin and end; what the prelude
// itself does is left out. A program that has no prelude is one recording.
import { isBinaryChunk } from "../../engine/compiler/chunks/chunk-reader.js";
import { Operation, type Instruction } from "../../engine/runtime/code/instruction.js";
import type { Observer } from "../../engine/runtime/execution/observer.js";
import { operandB, operandC } from "../../engine/runtime/execution/step.js";
import { newNative } from "../../engine/runtime/natives/natives.js";
import { Severity, type Fault } from "../../engine/runtime/stack/fault.js";
import type { LuaFrame } from "../../engine/runtime/stack/frame.js";
import type { State } from "../../engine/runtime/state.js";
import type { Table } from "../../engine/runtime/tables/table.js";
import type { Value } from "../../engine/runtime/values/value.js";
import { COMPILING } from "../loading/trace.js";
import { OBSERVER_KEY } from "../running/stage.js";
import { noteFeatures } from "./instruction-features.js";
import { watchLibraryCalls } from "./library-calls.js";
import type { Observations } from "./observations.js";
import { Recording } from "./recording.js";
import { StandardTables } from "./standard-tables.js";

const CHECK_NAME = /^(case|skip|compile|expect(_\w+)?)$/;
/** The engine's own among the errors that no handler sees. Any other of those is what a handler returned. */
const FINAL_MESSAGES = new Set(["not enough memory", "error in error handling", "C stack overflow"]);

export class CaseObserver implements Observer {
  private recording: Recording | undefined = new Recording();
  /** What the file's top level uses, which each of its cases needs. */
  private shared: ReadonlySet<string> = new Set();
  private readonly tables: StandardTables;
  /** The names of the chunks: the one that ran last, the prelude's and the case file's. */
  private source = "";
  private preludeSource: string | undefined;
  private fileSource: Value;

  constructor(
    private readonly state: State,
    private readonly report: (observations: Observations) => void,
  ) {
    this.tables = new StandardTables(state);
    state.compiler = undefined;
    state.observer = this;
    const listener = newNative(state, (args) => this.hear(args));
    state.registry.setField(OBSERVER_KEY, listener);
    watchLibraryCalls(state, this.tables, () => (this.source === this.preludeSource ? undefined : this.recording));
  }

  endProgram(): void {
    if (this.preludeSource === undefined) this.report(this.recording!.finish(true));
  }

  /** The prelude's `observe`. */
  private hear([event, first, second]: Value[]): Value {
    const { recording } = this;
    if (event === "register") {
      this.state.registry.setField(OBSERVER_KEY, undefined);
      [this.preludeSource, this.fileSource, this.recording] = [this.source, first, new Recording()];
    } else if (event === "begin") {
      this.recording = new Recording(this.shared, first as string, second as Table);
    } else if (event === "end") {
      if (recording!.name === undefined) this.shared = recording!.uses;
      else this.report(recording!.finish(first === "pass"));
      this.recording = undefined;
    } else if (event === "compile") {
      recording?.uses.add(COMPILING);
      if (typeof first === "string") recording?.sources.add(first);
    } else if (typeof first === "string" && typeof second === "string") {
      return recording?.noteComparison(first, second, event === "match");
    }
    return false;
  }

  instruction(instruction: Instruction, frame: LuaFrame): void {
    this.source = frame.closure.code.prototype.source;
    const { recording } = this;
    if (recording === undefined || this.source === this.preludeSource) return;
    const { operation, a, b, field } = instruction;
    const objectAt = (register: number): Value =>
      register < 0 ? frame.closure.environment : frame.registers[register];
    switch (operation) {
      case Operation.GetGlobal:
      case Operation.GetField:
      case Operation.GetIndex:
        return this.noteRead(recording, instruction, objectAt(b), field?.key ?? operandC(instruction, frame));
      case Operation.SetGlobal:
      case Operation.SetField:
      case Operation.SetIndex:
        return this.tables.noteWrite(objectAt(a), field?.key ?? operandB(instruction, frame), recording.uses);
      default:
        noteFeatures(this.state, instruction, frame, recording.uses);
    }
  }

  private noteRead(recording: Recording, { operation, next }: Instruction, object: Value, key: Value): void {
    if (key === "_VERSION") recording.open();
    if (!this.tables.noteRead(object, key, recording.uses)) return;
    const isInFile = operation === Operation.GetGlobal && this.source === this.fileSource;
    // Where globals are frozen, the checks are locals of the file, and reading any other new name is an error.
    if (isInFile && CHECK_NAME.test(key as string)) return;
    recording.uses.add("writable-globals");
    const isTested = next.operation === Operation.Test || next.operation === Operation.Equal;
    if (isInFile && isTested && this.tables.globals.get(key) === undefined) recording.open();
  }

  error(fault: Fault, value: Value): void {
    if (typeof value !== "string" || (fault.severity === Severity.Final && !FINAL_MESSAGES.has(value))) return;
    if (value.startsWith("moonproof: ")) return;
    this.recording?.texts.noteMessage(value);
    if (value.endsWith("stack overflow")) this.recording?.open();
  }

  chunk(chunk: string, refusal: string | undefined): void {
    if (isBinaryChunk(chunk)) this.recording?.uses.add("binary-chunks");
    if (refusal !== undefined) this.recording?.texts.noteMessage(refusal);
  }
}
