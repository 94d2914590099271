import type { Choices } from "../choices.js";
import { stringCalls, type CallWriter } from "./string-calls.js";
import { tableCalls } from "./table-calls.js";

/**
 * The helpers that calls print through. They use no function of the string or table library and no `tonumber`, so a
 * fault in one of those shows in its own calls alone. A number that 14 digits cannot carry is followed by the rest.
 */
export const callHelpers: Readonly<Record<string, string>> = {
  show: `function show(...) local values = {...} for i = 1, select("#", ...) do local v = values[i] local kind = type(v)
  if kind == "string" then io.write(#v, '"', v, '" ') elseif v ~= v then io.write("NaN ")
  elseif kind == "number" then io.write(v, " ") if v - v == 0 and v ~= (v .. "") + 0 then io.write("~", v - (v .. ""), " ") end
  else io.write(v == true and "true" or v == false and "false" or kind, " ") end end io.write("\\n") end`,
  check: `function check(f) local ok, message = pcall(f) if not ok then io.write("error: ", message, "\\n") end end`,
  dump: `function dump(t) local keys = {} for k in next, t do if type(k) == "number" then local i = #keys
  while i > 0 and keys[i] > k do keys[i + 1], i = keys[i], i - 1 end keys[i + 1] = k end end
  for i = 1, #keys do show(keys[i], rawget(t, keys[i])) end show("n", rawget(t, "n")) end`,
};

const writers: readonly CallWriter[] = [...stringCalls, ...tableCalls].flatMap((writer) =>
  Array.from({ length: writer[1] }, () => writer),
);

/** Statements that call one library function, which `topic` names, and print everything that the call did. */
export function generateCall(choices: Choices): { topic: string; source: string } {
  const [topic, , write] = choices.pick(writers);
  return { topic, source: write(choices) };
}
