// Statements that change lists, records, objects and classes, and keep each true to its type.
import type { Alternatives } from "../choices.js";
import { integer, leafFunction, LONGEST_LIST, optionalFields, value } from "./expressions.js";
import { lines, type Scope } from "./scope.js";

/** The operands change nothing: a call that shortened the list halfway through could leave a hole. */
function changeList(outer: Scope): string {
  const scope = outer.pure();
  const { choices } = scope;
  const list = scope.variable("list");
  const item = value(scope, "integer", 1);
  const slot = `${integer(scope, 0)} % #${list} + 1`;
  const grow = (statement: string): string => `if #${list} < ${LONGEST_LIST} then ${statement} end`;
  const change = (statement: string): string => `if #${list} > 0 then ${statement} end`;
  const target = scope.assignable("integer").name;
  return choices.pick([
    grow(`${list}[#${list} + 1] = ${item}`),
    `if #${list} < ${LONGEST_LIST} then ${list}[#${list} + 1] = ${item} else ${list}[#${list}] = nil end`,
    grow(`table.insert(${list}, ${item})`),
    grow(`table.insert(${list}, ${integer(scope, 0)} % (#${list} + 1) + 1, ${item})`),
    `${list}[#${list}] = nil`,
    `${target} = table.remove(${list}) or ${item}`,
    change(`${target} = table.remove(${list}, ${slot})`),
    change(`${list}[${slot}] = ${item}`),
    change(`${list}[1], ${list}[#${list}] = ${list}[#${list}], ${list}[1]`),
    // Adding 0 turns -0 into 0, which would tie with it in the sort and yet print differently.
    `for k = 1, #${list} do ${list}[k] = ${list}[k] % 1009 + 0 end table.sort(${list}${choices.pick(["", ", function(p, q) return p > q end"])})`,
    `for k = #${list}, 1, -1 do ${list}[k] = nil end`,
  ]);
}

function changeFields(scope: Scope, table: string): string {
  const { choices } = scope;
  const field = choices.pick(optionalFields);
  return choices.weighted([
    [5, () => `${table}.${choices.pick(["x", "y"])} = ${value(scope, "integer")}`],
    [4, () => `${table}.${field} = ${value(scope, "any")}`],
    [3, () => `${table}.${choices.pick([field, "n"])} = nil`],
    [2, () => `${table}.n = ${value(scope, "integer")}`],
    [1, () => `${table}.x, ${table}.y = ${table}.y, ${table}.x`],
    [1, () => `rawset(${table}, "${field}", ${value(scope, "any", 1)})`],
    [1, () => `${table}[string.char(97 + ${integer(scope, 0)} % 4)] = ${value(scope, "any", 1)}`],
    [1, () => `${table}["k" .. ${integer(scope, 0)} % 150] = ${choices.pick(["true", "1", "nil"])}`],
    [1, () => `${table}[${integer(scope, 0)} % 8 / 2] = ${value(scope, "any", 0)}`],
    [1, () => `for k in pairs(${table}) do if k ~= "x" and k ~= "y" then ${table}[k] = nil end end`],
    [1, () => countFields(scope, table)],
  ]);
}

/** Counting does not depend on the order of the traversal. */
function countFields(scope: Scope, table: string): string {
  const total = scope.assignable("integer").name;
  const iterator = scope.choices.pick([`pairs(${table})`, `next, ${table}`]);
  scope.charge(5);
  return `${total} = 0 for k, v in ${iterator} do ${total} = ${total} + #type(k) * #type(v) % 7 end`;
}

function changeRecordMetatable(scope: Scope): string {
  const handlers = [
    "__index = function(_, k) hits = hits + 1 return #tostring(k) end",
    '__index = {a = "inherited", n = 4}',
    "__newindex = function(t, k, v) hits = hits + 1 rawset(t, k, v) end",
    "__newindex = function() hits = hits + 1 end",
    "__newindex = {}",
  ];
  const record = scope.variable("record");
  const handler = scope.choices.pick(handlers);
  return scope.choices.pick([
    `setmetatable(${record}, {${handler}})`,
    `setmetatable(${record}, {${handler}, ${scope.choices.pick(handlers)}})`,
    `setmetatable(${record}, nil)`,
    `if getmetatable(${record}) then getmetatable(${record}).${handler} end`,
  ]);
}

/** A class inherits only from older classes, and a class without a parent keeps every member. */
function changeClass(scope: Scope): string {
  const { choices } = scope;
  const classes = scope.variables.filter(({ type }) => type === "class").map(({ name }) => name);
  const index = choices.below(classes.length);
  const name = classes[index];
  const holder = scope.has("object") && choices.percent(30) ? scope.variable("object") : name;
  const method = choices.pick(["get", "step"]);
  return choices.weighted([
    [4, () => `${holder}.${method} = function${leafFunction(scope, true)}`],
    [2, () => `${holder}.level = ${value(scope, "integer", 0)}`],
    [2, () => `${name}.${choices.pick(optionalFields)} = ${value(scope, "any", 0)}`],
    [3, () => `if getmetatable(${holder}) then ${holder}.${choices.pick([method, "level"])} = nil end`],
    [1, () => `${name}.__index = function(_, k) return ${name}[k] end`],
    [1, () => `${name}.__index = ${classes[choices.below(index + 1)]}`],
    [1, () => `${name}.__newindex = ${choices.pick(["function(t, k, v) hits = hits + 1 rawset(t, k, v) end", "nil"])}`],
    [index > 0 ? 2 : 0, () => `setmetatable(${name}, ${classes[choices.below(index)]})`],
    [scope.has("object") ? 3 : 0, () => `setmetatable(${scope.variable("object")}, ${name})`],
  ]);
}

export function declareClasses(scope: Scope): string {
  const { choices } = scope;
  const declareClass = (): string => {
    const parent = scope.has("class") ? scope.variable("class") : undefined;
    const name = scope.name("Class");
    const member = (definition: () => string): string => (!parent || choices.percent(35) ? definition() : "");
    const source = lines(
      `local ${name} = ${parent ? `setmetatable({}, ${parent})` : "{}"}`,
      `${name}.__index = ${name}`,
      member(() => `${name}.level = ${choices.below(9)}`),
      member(() => `function ${name}:get${leafFunction(scope, true).replace("self, ", "")}`),
      member(() => `function ${name}.step${leafFunction(scope, true)}`),
    );
    scope.declare(name, "class", true);
    return source;
  };
  const declareObject = (): string => {
    const initial = value(scope, "object");
    return `local ${scope.declare(scope.name("o"), "object")} = ${initial}`;
  };
  scope.charge(10);
  return lines(...choices.several(1, 3, declareClass), ...choices.several(1, 2, declareObject));
}

/** Stores a closure over the variables in sight, so that it outlives their block. */
export function storeCallback(scope: Scope): string {
  const list = scope.variable("callbacks");
  const slot = scope.choices.pick(["1", `math.min(#${list} + 1, 6)`, `math.min(#${list} + 1, 6)`]);
  return `${list}[${slot}] = function${leafFunction(scope)}`;
}

export function tableChanges(scope: Scope): Alternatives<string> {
  return [
    [scope.has("list") ? 7 : 0, () => changeList(scope)],
    [scope.has("record") ? 7 : 0, () => changeFields(scope, scope.variable("record"))],
    [scope.has("record") ? 2 : 0, () => changeRecordMetatable(scope)],
    [scope.has("object") ? 4 : 0, () => changeFields(scope, scope.variable("object"))],
    [scope.has("class") ? 5 : 0, () => changeClass(scope)],
    [scope.has("callbacks") ? 5 : 0, () => storeCallback(scope)],
  ];
}
