import type { Lacks } from "../../../reduce/dialect.js";
import type { Choices } from "../choices.js";
import { collection, COLLECTION_COST } from "./collections.js";
import { combinations } from "./combinations.js";
import { changeEnvironment, replaceLibraryFunction } from "./environments.js";
import { callableRoutines, condition, contents, integers, someType, value } from "./expressions.js";
import * as functions from "./functions.js";
import { accumulate, affordsHotLoop, callStatement, hotLoop, lateChange, shortLoop } from "./loops.js";
import { probe, PROBE_COST } from "./probes.js";
import { block, indent, lines, Scope, type Type } from "./scope.js";
import { declareClasses, tableChanges } from "./tables.js";

type Accepts = (statement: string) => boolean;

const PROGRAM_BUDGET = 12_000;
const COMBINATIONS_PERCENT = 50;

/** Prints any values without their addresses or the sign of a NaN. */
const OUT = `local function out(...)
  local values, line = {...}, ""
  for i = 1, select("#", ...) do
    local v, kind = values[i], type(values[i])
    if v ~= v then v = "NaN" elseif kind ~= "number" and kind ~= "string" then v = v == true and "true" or v == false and "false" or kind end
    line = i > 1 and line .. "\\t" .. v or v
  end
  print(line)
end`;

const BOX = `local function unbox(v) return type(v) == "table" and v[1] or v end
local Box = {
  __add = function(p, q) return unbox(p) + unbox(q) end,
  __sub = function(p, q) return unbox(p) - unbox(q) end,
  __mul = function(p, q) return unbox(p) * unbox(q) end,
  __div = function(p, q) return unbox(p) / unbox(q) end,
  __mod = function(p, q) return unbox(p) % unbox(q) end,
}
local function box(n) return setmetatable({n}, Box) end`;

function declaration(scope: Scope): string {
  const { choices } = scope;
  const types = choices.several(1, choices.percent(25) ? 3 : 1, () => someType(scope));
  const values = types.map((type) => value(scope, type));
  if (choices.percent(8)) types.push("any");
  const name = (type: Type): string => {
    const earlier = scope.variables.filter((variable) => variable.type === type && /^v\d/.test(variable.name));
    const shadows = earlier.length > 0 && choices.percent(10);
    return shadows ? choices.pick(earlier).name : scope.declare(scope.name("v"), type);
  };
  return `local ${types.map(name).join(", ")} = ${values.join(", ")}`;
}

function assignment(scope: Scope): string {
  const { choices } = scope;
  const targets = new Map(
    choices.several(1, choices.percent(30) ? 3 : 1, () => scope.assignable()).map(({ name, type }) => [name, type]),
  );
  const values = [...targets.values()].map((type) => value(scope, type));
  if (choices.percent(5)) values.push(value(scope, "any", 1));
  return `${[...targets.keys()].join(", ")} = ${values.join(", ")}`;
}

function branch(scope: Scope): string {
  const arm = (head: string): string => `${head}\n${indent(scope.inner().statements(1, 2))}`;
  const first = arm(`if ${condition(scope)} then`);
  const second = scope.choices.percent(20) ? arm(`elseif ${condition(scope)} then`) : "";
  return `${first}${second}${scope.choices.percent(45) ? arm("else") : ""}end`;
}

function output(scope: Scope): string {
  const { choices } = scope;
  scope.charge(6);
  if (choices.percent(30))
    return `out(${[value(scope, "number"), value(scope, "any"), ...integers(scope)].join(", ")})`;
  return `print(${choices.several(1, 3, () => value(scope, choices.pick(["integer", "string", "boolean"]))).join(", ")})`;
}

function statement(scope: Scope): string {
  const { mayCall, mayYield, mayThrow, mayBreak, results, repeats, depth, counter } = scope.situation;
  const when = (possible: boolean, weight: number): number => (possible ? weight : 0);
  const nested = (cost: number, weight: number): number => when(scope.mayNest && scope.room >= cost, weight);
  const calling = (cost: number, weight: number): number => when(mayCall, nested(cost, weight));
  const hot = (weight: number): number => when(mayCall && scope.mayNest && affordsHotLoop(scope), weight);
  return scope.choices.weighted([
    [8, () => assignment(scope)],
    [9, () => declaration(scope)],
    [4, () => accumulate(scope)],
    [when(scope.room >= 6, repeats > 50 ? 2 : 6), () => output(scope)],
    ...tableChanges(scope),
    [when(callableRoutines(scope).length > 0, 6), () => callStatement(scope)],
    [when(counter !== undefined, 3), () => lateChange(scope)],
    [when(mayBreak, 1), () => `if ${condition(scope)} then break end`],
    [
      when(results !== undefined, 3),
      () => `if ${condition(scope)} then ${functions.returnStatement(scope, results ?? [])} end`,
    ],
    [when(mayThrow, 3), () => functions.throwStatement(scope)],
    [when(mayYield, 8), () => functions.yieldStatement(scope)],
    [nested(0, 8), () => branch(scope)],
    [nested(0, 1), () => block("do", scope.inner().statements(1, 3))],
    [nested(15, 7), () => shortLoop(scope)],
    [hot(12), () => hotLoop(scope)],
    [calling(12, depth === 0 ? 16 : 4), () => functions.declareFunction(scope)],
    [calling(15, 4), () => functions.protectedCall(scope)],
    [calling(60, 3), () => functions.recursion(scope)],
    [when(scope.mayUse("coroutine"), calling(60, 4)), () => functions.coroutine(scope)],
    [when(depth === 0 && !scope.has("class"), 8), () => declareClasses(scope)],
    [when(depth === 0 && scope.mayUse("writable-globals"), hot(4)), () => replaceLibraryFunction(scope)],
    [when(depth === 0, calling(COLLECTION_COST, 8)), () => collection(scope)],
    [when(depth === 0 && scope.mayUse("writable-globals", "setfenv"), hot(3)), () => changeEnvironment(scope)],
    [when(depth === 0, calling(PROBE_COST, 14)), () => probe(scope)],
  ]);
}

function typedStatements(choices: Choices, lacks: Lacks, accepts: Accepts): string {
  const scope = new Scope(
    { choices, lacks, accepts, statement, names: 0, statementsLeft: choices.between(15, 45) },
    {
      budget: { spent: 0, limit: PROGRAM_BUDGET },
      repeats: 1,
      depth: 0,
      mayCall: true,
      mayYield: false,
      mayThrow: false,
      mayBreak: false,
      variadic: false,
      results: undefined,
      counter: undefined,
    },
  );
  for (const name of ["g1", "g2", "total"]) scope.declare(name, "integer");
  const opening = choices.several(1, 4, () => scope.accepted(() => declaration(scope)));
  if (choices.percent(25)) opening.push(scope.accepted(() => declareClasses(scope)));
  const statements = scope.statements(3, 8);
  const closing = scope.variables
    .filter(({ type }) => type !== "class" && type !== "integer")
    .map(({ name, type }) => `out(${contents(name, type)})`)
    .filter(accepts);
  const counters = scope.variables.filter(({ type }) => type === "integer").map(({ name }) => name);
  return lines(
    "local total, hits = 0, 0",
    ...opening,
    ...statements,
    ...closing,
    `print(hits, ${counters.join(", ")})`,
  );
}

/** A stand-alone program that ends, whose output Lua 5.1 fully determines, and whose statements `accepts` allows. */
export function generateProgram(choices: Choices, lacks: Lacks, accepts: Accepts): { source: string; isCold: boolean } {
  const isCold = choices.percent(COMBINATIONS_PERCENT);
  const body = isCold ? combinations(choices, accepts) : typedStatements(choices, lacks, accepts);
  const globals = lacks.has("writable-globals") ? "local g1, g2, missing = 1, 2" : "g1, g2 = 1, 2";
  return { source: `${lines(OUT, body.includes("box(") ? BOX : "", globals, body)}\n`, isCold };
}
