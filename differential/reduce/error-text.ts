// Tells the errors that an implementation raises from the other text in a script's output.

/** "script.lua:3: " and its like, as other implementations write it too. An error that was raised again has several. */
const POSITION = /^(?:lua: )?(?:(?:[\w./]+|\[string "[^\n]*?"\]):\d+:(?:\(?\d[\d,-]*\)?:)? )+/;

/** How the reference's messages begin. */
const OPENINGS = `attempt to|bad argument|calling '|invalid \\S|malformed|unfinished|unbalanced|missing '|'\\w+' \\w+ |cannot \\w+ 
|table index is|loop in [gs]ettable|too many|stack overflow|C stack overflow|assertion failed!|wrong number of|not enough memory
|unable to|no function environment|error in error handling|field '\\w+' missing|string slice too long|unexpected symbol`;
const RAISED = new RegExp(`^(?:${OPENINGS.replaceAll("\n", "")})`);

export function withoutPosition(text: string): string {
  return text.replace(POSITION, "");
}

/** Whether the reference would raise this text. A generated script's own errors are a word or two. */
export function isRaised(text: string): boolean {
  return RAISED.test(withoutPosition(text));
}

/** Whether any implementation might. */
export function seemsRaised(text: string): boolean {
  return isRaised(text) || (POSITION.test(text) && /[a-z]{3,} [a-z]{2,}/i.test(withoutPosition(text)));
}

/** A message without the position, names, types and numbers that vary from input to input. */
export function wordingOf(message: string): string {
  return withoutPosition(message.replace(/^lua: /, ""))
    .replace(/ (?:near|at line) [^]*|\nstack traceback[^]*/, "")
    .replace(/^calling '\w+' on bad self/, "bad argument #1 to '?'")
    .replace(/'[^]*'|"[^]*"/, "_")
    .replace(/\n[^]*/, "")
    .replace(/\b(?:local|global|upvalue|field|method) _ \((a \w+ value)\)/, "$1")
    .replace(/\b(?:nil|boolean|number|string|table|function|thread|userdata|no value)\b/g, "_")
    .replace(/-?\d[\w.+]*/g, "_")
    .replace(/[^ -~]/g, "_")
    .slice(0, 80)
    .trim();
}
