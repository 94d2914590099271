import type { Feature, Lacks } from "../../../reduce/dialect.js";
import type { Choices } from "../choices.js";
import { stringCalls, type CallWriter } from "./string-calls.js";
import { tableCalls } from "./table-calls.js";

/**
 * The helpers that calls print through. They use no function of the string or table library and no `tonumber`, so a
 * fault in one of those shows in its own calls alone. A number that 14 digits cannot carry is followed by the rest.
 */
const WRITING_HELPERS = {
  show: `function show(...) local values = {...} for i = 1, select("#", ...) do local v = values[i] local kind = type(v)
  if kind == "string" then io.write(#v, '"', v, '" ') elseif v ~= v then io.write("NaN ")
  elseif kind == "number" then io.write(v, " ") if v - v == 0 and v ~= (v .. "") + 0 then io.write("~", v - (v .. ""), " ") end
  else io.write(v == true and "true" or v == false and "false" or kind, " ") end end io.write("\\n") end`,
  check: `function check(f) local ok, message = pcall(f) if not ok then io.write("error: ", message, "\\n") end end`,
  dump: `function dump(t) local keys = {} for k in next, t do if type(k) == "number" then local i = #keys
  while i > 0 and keys[i] > k do keys[i + 1], i = keys[i], i - 1 end keys[i + 1] = k end end
  for i = 1, #keys do show(keys[i], rawget(t, keys[i])) end show("n", rawget(t, "n")) end`,
};

/** For hosts without `io`. `print` may stop at a NUL and may expect text, so those bytes are escaped, with `gsub`. */
const PRINTING_HELPERS = {
  ...WRITING_HELPERS,
  show: `function show(...) local values, line = {...}, "" for i = 1, select("#", ...) do local v = values[i] local kind = type(v)
  if kind == "string" then v = #v .. '"' .. v:gsub("[%z\\128-\\255]", function(c) return "\\\\" .. c:byte() end) .. '"'
  elseif v ~= v then v = "NaN" elseif kind ~= "number" then v = v == true and "true" or v == false and "false" or kind
  elseif v - v == 0 and v ~= (v .. "") + 0 then v = v .. " ~" .. v - (v .. "") end line = line .. v .. " " end print(line) end`,
  check: `function check(f) local ok, message = pcall(f) if not ok then print("error: " .. message) end end`,
};

/** Their definitions, by name, each after those that it uses. */
export function callHelpers(lacks: Lacks): [name: string, definition: string][] {
  const helpers = Object.entries(lacks.has("io.stdout") ? PRINTING_HELPERS : WRITING_HELPERS);
  return lacks.has("writable-globals") ? helpers.map(([name, text]) => [name, `local ${text}`]) : helpers;
}

/** The features that a call can need, and the name by which each shows in its text. */
const NEEDS: readonly (readonly [Feature, string])[] = [
  ["coroutine", "coroutine."],
  ["binary-chunks", "string.dump"],
];

const writers: readonly CallWriter[] = [...stringCalls, ...tableCalls].flatMap((writer) =>
  Array.from({ length: writer[1] }, () => writer),
);

/** Statements that call one library function, which `topic` names, and print everything that the call did. */
export function generateCall(choices: Choices, lacks: Lacks): { topic: string; source: string } {
  for (;;) {
    const [topic, , write] = choices.pick(writers);
    const source = write(choices);
    if (!NEEDS.some(([feature, name]) => lacks.has(feature) && source.includes(name))) return { topic, source };
  }
}
