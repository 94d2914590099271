import type { Instruction } from "../code/instruction.js";
import type { Fault } from "../stack/fault.js";
import type { LuaFrame } from "../stack/frame.js";
import type { Value } from "../values/value.js";

/** Watches a state that has no compiled tier. Unlike a debug hook, it is invisible to scripts. */
export interface Observer {
  /** Before each instruction. */
  instruction(instruction: Instruction, frame: LuaFrame): void;
  /** When an error has been given its value, whether or not anything catches it. */
  error(fault: Fault, value: Value): void;
  /** After source or a binary chunk has been read. `refusal` is the message, if it did not load. */
  chunk(chunk: string, refusal: string | undefined): void;
}
