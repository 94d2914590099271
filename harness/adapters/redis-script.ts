// What EVAL is given, and how what a script prints gets out.
//
// Redis has no `print`, and its globals cannot be changed. A chunk that has the word "print" in it therefore gets a local
// of that name, declared at the start of its first line, and a `loadstring` that does the same for the chunks that it
// loads. Any other chunk is compiled as it is. The locals come from calling KEYS, the one table that both sides can reach
// and change.
//
// The output goes to the server's log, because that is written at once: a reply or a published message waits for the end
// of the script, and is lost if there is none. The log takes short lines of text, hence the pieces and the escapes.
import type { RedisCommand } from "./redis-protocol.js";
import type { Script } from "./script.js";

const OUTPUT_TAG = "moonproof-output:";
/** Three times this, and the tag, fit in a message of 1,024 bytes. */
const PIECE_BYTES = 320;

const STARTER = String.raw`
local log, level, loadstring, error, select, tostring, type = redis.log, redis.LOG_WARNING, loadstring, error, select, tostring, type
local byte, find, format, gsub, sub, concat = string.byte, string.find, string.format, string.gsub, string.sub, table.concat
local function escape(character) return format("~%02x", byte(character)) end
local function print(...)
  local texts = {...}
  for index = 1, select("#", ...) do
    local text = tostring(texts[index])
    if type(text) ~= "string" and type(text) ~= "number" then error("'tostring' must return a string to 'print'", 2) end
    texts[index] = text
  end
  local line = concat(texts, "\t") .. "\n"
  for start = 1, #line, ${PIECE_BYTES} do
    log(level, "${OUTPUT_TAG}" .. gsub(sub(line, start, start + ${PIECE_BYTES - 1}), "[^!-}]", escape))
  end
end
local function mentions(source, name) return find(source, name, 1, true) and find(source, "%f[%w_]" .. name .. "%f[^%w_]") end
local function compile(...)
  local source, name = ...
  if type(source) ~= "string" or byte(source) == 27 or not mentions(source, "print") then return loadstring(...) end
  local names = mentions(source, "loadstring") and "print, loadstring" or "print"
  return loadstring("local " .. names .. " = KEYS(); " .. source, name == nil and source or name)
end
setmetatable(KEYS, { __call = function() return print, compile end })
local chunk, problem = compile(table.remove(ARGV, 1), table.remove(ARGV, 1))
if not chunk then error(problem, 0) end
chunk(unpack(ARGV))
`;

/** The script is compiled by `loadstring`, so that messages name its file. Its results are dropped, as `lua` drops them. */
export function evalCommand({ name, bytes, args }: Script): RedisCommand {
  return ["EVAL", STARTER, "0", bytes, `@${name}`, ...args];
}

/** The bytes that a line of the log stands for, if the script printed them. */
export function printedBytes(logLine: string): Buffer | undefined {
  const start = logLine.indexOf(OUTPUT_TAG);
  if (start < 0) return undefined;
  const unescape = (_: string, digits: string): string => String.fromCharCode(parseInt(digits, 16));
  return Buffer.from(logLine.slice(start + OUTPUT_TAG.length).replace(/~(..)/g, unescape), "latin1");
}

/** The Lua message in an error reply, without what Redis puts around it. */
export function errorMessage(reply: string): string {
  return reply.replace(/^-(ERR )?/, "").replace(/ script: (?:[\da-f]{40}, )?on [^]*:\d+\.$/, "");
}
