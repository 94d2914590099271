// Fits the jumps of a range of instructions to JavaScript: a backward edge continues a loop, and a forward edge breaks
// out of a labelled block that ends at its target.
import { branches, continues, type Instruction, Operation } from "../runtime/code/instruction.js";
import { loopEnd } from "../runtime/code/lowering.js";

/** A loop or a block over the instructions from `start` up to, but not including, `end`. */
export interface Construct {
  readonly isLoop: boolean;
  start: number;
  readonly end: number;
}

/** The targets that need a jump: a branch always does, even to the instruction that follows. */
function jumpTargets(instruction: Instruction): Instruction[] {
  const targets = branches(instruction) ? [instruction.target] : [];
  if (continues(instruction) && instruction.next.index !== instruction.index + 1) targets.push(instruction.next);
  return targets;
}

/** The constructs in the order in which they open. Undefined if some jump enters a loop other than at its head. */
export function findConstructs(
  instructions: readonly Instruction[],
  start: number,
  end: number,
): Construct[] | undefined {
  const blocks = new Map<number, Construct>();
  const loops: Construct[] = [];
  for (let index = start; index < end; index++) {
    const instruction = instructions[index];
    if (instruction.operation === Operation.Loop) loops.push({ isLoop: true, start: index, end: loopEnd(instruction) });
    for (const { index: target } of jumpTargets(instruction)) {
      if (target > index && target < end && !blocks.has(target))
        blocks.set(target, { isLoop: false, start: index, end: target });
    }
  }
  // Of constructs that end together, the inner ones come first: loops by their heads, then the block around them.
  const byEnd = [...loops, ...blocks.values()].sort(
    (left, right) => left.end - right.end || Number(right.isLoop) - Number(left.isLoop) || right.start - left.start,
  );
  const closed: Construct[] = [];
  for (const construct of byEnd) {
    while (closed.length > 0 && closed[closed.length - 1].end > construct.start) {
      const overlapped = closed.pop() as Construct;
      if (overlapped.start >= construct.start) continue;
      if (construct.isLoop) return undefined;
      construct.start = overlapped.start;
    }
    closed.push(construct);
  }
  return byEnd.reverse().sort((left, right) => left.start - right.start);
}
