const KEYWORD =
  /^(?:and|break|do|else|elseif|end|false|for|function|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;
const NAME = /^[A-Za-z_]\w*$/;

/** Whether `text` is one of Lua 5.1's 21 reserved words. */
export function isKeyword(text: string): boolean {
  return KEYWORD.test(text);
}

/** Whether `text` can name a variable or follow a dot: ASCII letters, digits and `_`; no digit first; no keyword. */
export function isValidName(text: string): boolean {
  return NAME.test(text) && !KEYWORD.test(text);
}
