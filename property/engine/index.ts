import type { NamedProperty } from "../named-property.js";
import { coroutineProperties } from "./coroutine-model.js";
import { luaparseProperties } from "./parser-agreement.js";
import { robustnessProperties } from "./robustness.js";
import { stringLawProperties } from "./string-laws.js";
import { tableProperties } from "./table-model.js";

/** The properties of the engine that need no outside tool. */
export function engineProperties(): NamedProperty[] {
  const suites = [stringLawProperties, tableProperties, coroutineProperties, robustnessProperties, luaparseProperties];
  return suites.flatMap((suite) => suite());
}
