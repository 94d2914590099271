// The Lua functions that calls print through.
import type { Lacks } from "../../../reduce/dialect.js";

/**
 * These use no function of the string or table library and no `tonumber`, so a
 * fault in one of those shows in its own calls alone. A number that 14 digits cannot carry is followed by the rest.
 */
const WRITING_HELPERS = {
  show: `function show(...) local values = {...} for i = 1, select("#", ...) do local v = values[i] local kind = type(v)
  if kind == "string" then io.write(#v, '"', v, '" ') elseif v ~= v then io.write("NaN ")
  elseif kind == "number" then io.write(v, " ") if v - v == 0 and v ~= (v .. "") + 0 then io.write("~", v - (v .. ""), " ") end
  else io.write(v == true and "true" or v == false and "false" or kind, " ") end end io.write("\\n") end`,
  check: `function check(f) local ok, message = pcall(f) if not ok then io.write("error: <<", message, ">>\\n") end end`,
  dump: `function dump(t) local keys = {} for k in next, t, nil do if type(k) == "number" then local i = #keys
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
  check: `function check(f) local ok, message = pcall(f) if not ok then print("error: <<" .. message .. ">>") end end`,
};

/** These print only through the others. `about` marks a result whose last bits may differ. */
const OTHER_HELPERS = {
  about: `function about(v) show("~", v) end`,
  named: `function named(name, v) if name and name ~= "(*temporary)" then show(name, v) end end`,
  compile: `function compile(text) local f, message = (loadstring or load)(text, "=source") return f or error(message, 0) end`,
  scratch: `scratch, absent = "moonproof-scratch.tmp", "moonproof-absent.tmp"`,
  fill: `function fill(text) if os and os.remove then os.remove(scratch) end local file = io.open(scratch, "wb") file:write(text) file:close() end`,
  contents: `function contents() local file = io.open(scratch, "rb") local text = file:read("*a") file:close() return text end`,
};

/** Each after those that it uses. */
export type Helpers = readonly (readonly [name: string, definition: string])[];

/** `movesOutput` is for inputs that change the default output file. */
export function callHelpers(lacks: Lacks, movesOutput = false): Helpers {
  const helpers = Object.entries({
    ...(lacks.has("io.stdout") ? PRINTING_HELPERS : WRITING_HELPERS),
    ...OTHER_HELPERS,
  });
  return helpers.map(([name, text]) => [
    name,
    (lacks.has("writable-globals") ? "local " : "") +
      (movesOutput ? text.replaceAll("io.write", "io.stdout:write") : text),
  ]);
}

/** The source after the definitions that it needs. */
export function withHelpers(source: string, helpers: Helpers): string {
  let script = source.replace(/\n?$/, "\n");
  for (const [name, definition] of helpers.toReversed()) {
    const names = name === "scratch" ? "(?:scratch|absent)" : name;
    if (new RegExp(`(?<![.:\\w])${names}\\b`).test(script)) script = `${definition}\n${script}`;
  }
  return script;
}
