// Lua leaves the order of `pairs` open. With the same sorted `pairs` on both sides, a script's output can be compared.
import { UsageError } from "../../support/usage-error.js";
import { OPENING_VARIABLE } from "../../harness/adapters/script.js";
import type { Implementation } from "../../harness/implementation.js";
import { runSource, type Launcher } from "../../harness/process.js";

/** Numbers, strings and booleans come first, each sorted; other keys have no order that two processes share. */
const SORTED_PAIRS = `
local native_pairs, next, rawget, type, sort = pairs, next, rawget, type, table.sort
function pairs(...)
  local subject = ...
  if type(subject) ~= "table" then return native_pairs(...) end
  local groups, others = { number = {}, string = {}, boolean = {} }, {}
  for key in next, subject do
    local group = groups[type(key)] or others
    group[#group + 1] = key
  end
  sort(groups.number)
  sort(groups.string)
  sort(groups.boolean, function(left, right) return right and not left end)
  local keys, positions = groups.number, {}
  local function append(group) for index = 1, #group do keys[#keys + 1] = group[index] end end
  append(groups.string) append(groups.boolean) append(others)
  for index = 1, #keys do positions[keys[index]] = index end
  return function(_, previous)
    for index = (positions[previous] or 0) + 1, #keys do
      local value = rawget(subject, keys[index])
      if value ~= nil then return keys[index], value end
    end
    return nil
  end, subject, nil
end
`;

/** For an adapter: one line, which makes `pairs` a local of the script, and the global too where that can be set. */
const OPENING = `local pairs = pairs do ${SORTED_PAIRS.replaceAll("\n", " ")} end pcall(function() _G.pairs = pairs end);`;

const PROBE = `print(pairs({}) == next and "native" or pairs({}) == pairs({}) and "native" or "replaced")`;

export interface Startup {
  launcher: Launcher;
  environment: Readonly<Record<string, string>>;
}

/** How to start an implementation with sorted `pairs`, leaving the script's text and line numbers as they are. */
export async function startWithSortedPairs(implementation: Implementation): Promise<Startup> {
  const candidates: Startup[] = [
    { launcher: implementation, environment: { LUA_INIT: SORTED_PAIRS } },
    { launcher: { ...implementation, arguments: [...implementation.arguments, "-e", SORTED_PAIRS] }, environment: {} },
    { launcher: implementation, environment: { [OPENING_VARIABLE]: OPENING } },
  ];
  for (const candidate of candidates) {
    const { stdout } = await runSource(candidate.launcher, PROBE, { environment: candidate.environment });
    if (stdout.includes("replaced")) return candidate;
  }
  throw new UsageError(`--sort-pairs needs LUA_INIT or -e, and "${implementation.command}" honours neither`);
}
