// Tables that grow far beyond the short lists of the other statements, and so change their representation on the way.
import { integer, lateCondition, value } from "./expressions.js";
import { block, lines, type Scope } from "./scope.js";

export const COLLECTION_COST = 1500;

/** A scope for expressions inside `for i = 1, count`. They change nothing. */
function counting(scope: Scope, count: number): Scope {
  const body = scope.pure().loop(count, { counter: { name: "i", count } });
  body.declare("i", "integer", true);
  return body;
}

/** The array has holes only while it is being filled, when nothing asks for its length. */
function longArray(scope: Scope, count: number): string[] {
  const { choices } = scope;
  const body = counting(scope, count);
  const item = (): string =>
    `${lateCondition(body)} and ${choices.pick(["0.5", '"7"', "2^31", "1"])} or ${value(body, "integer", 1)}`;
  const fill = choices.pick([
    `for i = 1, ${count} do t[i] = ${item()} end`,
    `for i = 1, ${count} do t[#t + 1] = ${item()} end`,
    `for i = 1, ${count} do table.insert(t, ${choices.pick(["", "1, ", "#t + 1, "])}${item()}) end`,
    `for i = ${count}, 1, -1 do t[i] = ${item()} end`,
    `for start = 0, 1 do for i = 2 - start, ${count}, 2 do t[i] = ${item()} end end`,
    `for i = 0, ${count} do t[i] = ${item()} end`,
  ]);
  const use = (): string =>
    choices.pick([
      "for i, v in ipairs(t) do sum = (sum * 3 + v) % 1009 end",
      "for i = 1, #t do sum = (sum * 3 + t[i]) % 1009 end",
      "for i = -1, #t + 2 do sum = (sum * 3 + (t[i] or 1) + (t[i + 0.5] or 2)) % 1009 end",
      "for i, v in pairs(t) do sum = sum + i * v % 1009 end",
      "for i = 1, #t / 2 do t[i], t[#t + 1 - i] = t[#t + 1 - i], t[i] end",
      "for i = 2, #t do t[i] = (t[i - 1] + t[i]) % 97 end",
      `while #t > ${choices.below(count)} do sum = sum + t[#t] t[#t] = nil end`,
      `while #t > ${choices.below(count)} do sum = (sum * 3 + table.remove(t${choices.pick(["", ", 1"])})) % 1009 end`,
      `for i, v in ipairs(t) do sum = sum + v if ${lateCondition(body)} then ${choices.pick(["t[#t] = nil", "t[#t + 1] = i < 900 and 1 or nil"])} end end`,
      "setmetatable(t, {__index = function(_, i) hits = hits + 1 return 3 end})",
      "t = {unpack(t)}",
      `for i in pairs(t) do t[i] = nil end sum = sum + #t for i = 1, ${choices.below(count)} do t[#t + 1] = i end`,
      "sum = sum + #table.concat(t)",
    ]);
  return [
    "local t, sum = {}, 0",
    fill,
    ...choices.several(1, 4, use),
    "print(#t, sum, t[0], t[1], t[#t], table.maxn(t))",
  ];
}

function dictionary(scope: Scope, count: number): string[] {
  const { choices } = scope;
  const body = counting(scope, count);
  const key = (): string => {
    const number = `(i * ${choices.pick([1, 7, 13])} + ${integer(body, 0)}) % ${choices.pick([5, 40, 211])}`;
    return choices.pick([`"k" .. ${number}`, `"k" .. ${number}`, number, `${number} / 2 - 9`, "keys[i % 4 + 1]"]);
  };
  const step = (): string =>
    choices.pick([
      `do local k = ${key()} t[k] = (t[k] or 0) + 1 end`,
      `t[${key()}] = nil`,
      `sum = sum + (t[${key()}] or t.k1 or 0)`,
    ]);
  return [
    "local t, sum, size, keys = {}, 0, 0, {true, {}, print, 2^53}",
    block(`for i = 1, ${count} do`, [`t[${key()}] = i`, ...choices.several(1, 3, step)]),
    `for k, v in pairs(t) do size, sum = size + 1, sum + v ${choices.pick(["", "t[k] = nil ", "t[k] = v + 1 "])}end`,
    "print(size, sum, t.k1, t[1], next(t) == nil)",
  ];
}

/** A chain of records, in which a late one has another shape. */
function linkedList(scope: Scope, count: number): string[] {
  const body = counting(scope, count);
  const odd = scope.choices.pick([
    "{next = head, item = 0.5}",
    '{item = "3", extra = 1, next = head}',
    "setmetatable({}, {__index = head})",
  ]);
  return [
    "local head, sum = {item = 0}, 0",
    `for i = 1, ${count} do head = ${lateCondition(body).replace(">=", "==")} and ${odd} or {item = ${value(body, "integer", 1)}, next = head} end`,
    "while head do sum, head = (sum * 3 + head.item) % 1009, head.next end",
    "print(sum)",
  ];
}

/** Nothing is observed before a full collection, and the garbage is made in a call that has returned by then. */
function garbage(scope: Scope): string[] {
  const mode = scope.choices.pick(["k", "v", "kv"]);
  return [
    `local weak, kept, finalized, size = setmetatable({}, {__mode = "${mode}"}), {}, 0, 0`,
    block("local function fill()", [
      `for i = 1, ${scope.choices.pick([3, 150])} do local t = {} weak[t], weak[i] = i, t if i % 3 == 0 then kept[i] = t end end`,
      "local proxy = newproxy(true) getmetatable(proxy).__gc = function() finalized = finalized + 1 end",
    ]),
    "fill() collectgarbage() collectgarbage()",
    "for _ in pairs(weak) do size = size + 1 end",
    "print(size, finalized, kept[3] == weak[3])",
  ];
}

/** Keys come and go while the collector works, and those that something else holds must stay. */
function growingWhileWeak(scope: Scope, count: number): string[] {
  const mode = scope.choices.pick(["k", "v", "kv"]);
  const collect = scope.mayUse("collectgarbage")
    ? ` if i == ${scope.choices.below(count)} then collectgarbage("step") end`
    : "";
  return [
    `local weak, kept, sum = setmetatable({}, {__mode = "${mode}"}), {}, 0`,
    `for i = 1, ${count} do local key = {i} weak[key] = ${mode === "k" ? "{i}" : "key"} if i % 7 == 0 then kept[#kept + 1] = key end${collect} end`,
    "for i = 1, #kept do sum = sum + weak[kept[i]][1] end",
    "print(#kept, sum)",
  ];
}

/** A string that was built in pieces or cut from another must act as one that was written out. */
function longString(scope: Scope, count: number): string[] {
  const { choices } = scope;
  const place = (): number => choices.between(1, count);
  const cut = (): string =>
    choices.pick([
      `s = s:sub(${place()})`,
      `s = s:sub(2, -${place()})`,
      's = s:match("%d(.*)") or s',
      "s = s .. s:sub(-9)",
    ]);
  const use = (): string =>
    choices.pick([
      `print(s:find("${choices.below(10)},", ${choices.between(1, 20)}, true))`,
      'print(s:match("()%d%d()"))',
      `print(s:byte(${place()}), s:sub(-5))`,
      'print(({[s] = 1})[s:reverse():reverse()], s < s .. "0", s == s:sub(1, 9) .. s:sub(10))',
      'print(select(2, s:gsub(",", "")))',
    ]);
  return [
    'local s = ""',
    `for i = 1, ${count} do s = ${choices.pick(['s .. i .. ","', 'i .. "," .. s'])} end`,
    ...choices.several(0, 2, cut),
    ...choices.several(1, 3, use),
    "print(#s)",
  ];
}

export function collection(scope: Scope): string {
  const count = scope.choices.pick([20, 140, 560, 640]);
  scope.charge(COLLECTION_COST);
  const body = scope.choices.weighted([
    [9, () => longArray(scope, count)],
    [4, () => dictionary(scope, count)],
    [2, () => linkedList(scope, count)],
    [2, () => longString(scope, count)],
    [1, () => growingWhileWeak(scope, count)],
    [scope.mayUse("collectgarbage", "newproxy") ? 1 : 0, () => garbage(scope)],
  ]);
  return block("do", [lines(...body)]);
}
