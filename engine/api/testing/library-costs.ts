// The audit of the standard library: for every function, the calls whose work grows with their input. audit.test.ts
// fails for a function that is not here.

export const TEXT_LENGTH = 1 << 19;
export const LIST_LENGTH = 1 << 15;

/** The huge inputs, as globals. */
export const INPUTS = `local N, M = ${TEXT_LENGTH}, ${LIST_LENGTH}
  text, zeros, digits, accents, dots = ("a"):rep(N), ("\\0"):rep(N), ("1"):rep(N), ("é"):rep(N / 2), ("."):rep(N)
  twin, spaces, dates, source = ("a"):rep(N - 1) .. "a", (" "):rep(N), ("%Y"):rep(N / 8), ("x=1 "):rep(N / 16)
  list, words, sparse, cleared = {}, {}, {}, {}
  for i = 1, M do list[i], words[i], sparse[-i], cleared[i] = i * 7919 % M, "w" .. i % 1000, i, i end
  for i = 1, M - 1 do cleared[i] = nil end
  large, nothing = loadstring(source, "=large"), function() end
  local function dive(n) if n > 0 then dive(n - 1) else coroutine.yield() end end
  deep = coroutine.create(dive) coroutine.resume(deep, 16000)
  function open(name) return assert(io.open(name or "text", "r+")) end
  for _, name in ipairs { "text", "digits", "source" } do local file = io.open(name, "w") file:write(_G[name]) file:close() end`;

/** What a function that takes a number or a name does with a huge string: it reads all of it. */
const reading = (names: string, args = "digits, digits"): Record<string, string[]> =>
  Object.fromEntries(names.split(" ").map((name) => [name, [`${name}(${args})`]]));

/** Functions that pass values on unread, or take none. The sweep in audit.test.ts is all that they get. */
const constant = (names: string): Record<string, string[]> =>
  Object.fromEntries(names.split(" ").map((name) => [name, []]));

const prefixed = (prefix: string, names: string): string => names.replace(/\S+/g, `${prefix}$&`);

export const GROWING_CALLS: Readonly<Record<string, readonly string[]>> = {
  ...constant("type tostring pcall xpcall pairs ipairs getmetatable setmetatable newproxy gcinfo package.seeall"),
  assert: ["assert(false, text)"],
  collectgarbage: ["collectgarbage()", "collectgarbage(text)", "collectgarbage('step', 1e9)"],
  dofile: ["dofile('source')", "dofile(text)"],
  error: ["error(text)", "error('', digits)"],
  load: ["load(function() local piece = rest rest = nil return piece end, (function() rest = source end)())"],
  loadfile: ["loadfile('source')", "loadfile(text)"],
  loadstring: ["loadstring(source)", "loadstring('', text)"],
  module: ["module(dots)"],
  next: ["next(cleared)", "next({}, text)"],
  "ipairs iterator": ["ipairs(list)(list, digits)"],
  print: ["print(text)", "print(accents)"],
  rawequal: ["rawequal(text, twin)"],
  rawget: ["rawget({}, text)"],
  rawset: ["rawset({}, text, 1)"],
  require: ["require(text)", "require(dots)"],
  select: ["select(digits)", "select('#', unpack(list, 1, 7000))"],
  tonumber: ["tonumber(digits)", "tonumber(digits, 2)", "tonumber(spaces)"],
  unpack: ["unpack(list, 1, 7000)"],
  ...reading("getfenv setfenv package.loadlib"),
  ...reading("package.loaders[1] package.loaders[2] package.loaders[3] package.loaders[4]", "dots"),

  ...constant(prefixed("coroutine.", "create resume running status wrap yield")),

  ...constant("string.len"),
  "string.byte": ["text:byte(1, 7000)", "text:byte(digits)"],
  "string.char": ["string.char(text:byte(1, 7000))", "string.char(digits)"],
  "string.dump": ["string.dump(large)"],
  "string.find": ["text:find('b')", "text:find('[^a]')", "text:find(twin, 1, true)", "('a'):find(dots)"],
  "string.format": ["('%q'):format(zeros)", "('%s%s'):format(text, text)", "text:format()", "('%d'):format(digits)"],
  "string.gmatch": ["text:gmatch('%d')()", "('a'):gmatch(dots)()"],
  "string.gsub": ["text:gsub('a', '')", "text:gsub('a', {})", "text:gsub('a', nothing)", "('a'):gsub('a', text)"],
  "string.lower": ["accents:lower()"],
  "string.match": ["text:match('^a*b')", "text:match('.(.*)')"],
  "string.rep": [`('a'):rep(${TEXT_LENGTH})`],
  "string.reverse": ["text:reverse()"],
  "string.sub": ["text:sub(2)"],
  "string.upper": ["accents:upper()"],

  ...constant("table.getn table.setn"),
  "table.concat": ["table.concat(list)", "table.concat(words)", "table.concat({ 1, 2 }, text)"],
  "table.foreach": ["table.foreach(sparse, nothing)"],
  "table.foreachi": ["table.foreachi(list, nothing)"],
  "table.insert": ["table.insert(list, 1, 0)", `table.insert({}, -${LIST_LENGTH}, 0)`],
  "table.maxn": ["table.maxn(sparse)"],
  "table.remove": ["table.remove(list, 2)"],
  "table.sort": ["table.sort(list)", "table.sort(words)", "table.sort({ text, twin })"],

  ...reading(prefixed("math.", "abs acos asin atan atan2 ceil cos cosh deg exp floor fmod frexp ldexp log log10")),
  ...reading(prefixed("math.", "max min modf pow rad random randomseed sin sinh sqrt tan tanh")),
  ...reading(prefixed("bit.", "arshift band bnot bor bswap bxor lshift rol ror rshift tobit tohex")),

  ...constant("os.clock os.tmpname"),
  ...reading(prefixed("os.", "difftime execute exit getenv remove rename setlocale")),
  "os.date": ["os.date(dates)"],
  "os.time": ["os.time({ day = digits })"],

  ...constant("io.close io.flush io.tmpfile io.type file:close file:flush file:__gc file:__tostring"),
  ...reading(prefixed("io.", "input open output popen")),
  "io.lines": ["io.lines('text')()"],
  "io.read": ["io.input('text') io.read('*a')"],
  "io.write": ["io.write(text)"],
  "file:lines": ["open():lines()()"],
  "file:read": ["open():read('*a')", "open():read('*l')", "open():read(1e9)", "open('digits'):read('*n')"],
  "file:seek": ["open():seek('set', digits)"],
  "file:setvbuf": ["open():setvbuf(text)"],
  "file:write": ["open():write(text)"],

  ...constant(prefixed("debug.", "getfenv gethook getmetatable getregistry setfenv setmetatable")),
  ...reading(prefixed("debug.", "getupvalue setupvalue sethook")),
  "debug.debug": ["debug.debug()"],
  "debug.getinfo": ["debug.getinfo(deep, 15000)", "debug.getinfo(large, 'L')"],
  "debug.getlocal": ["debug.getlocal(deep, 15000, 1)"],
  "debug.setlocal": ["debug.setlocal(deep, 15000, 1, 0)"],
  "debug.traceback": ["debug.traceback(deep)", "debug.traceback(text)"],
};
