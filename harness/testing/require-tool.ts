import { statSync } from "node:fs";
import type { TestContext } from "vitest";
import { findProgram, installCommand, toolsAreRequired } from "../tools.js";

/**
 * For a test that needs an outside tool: `test("...", (context) => { const lua = requireTool(context, "lua5.1"); })`.
 * Returns the tool's path. Without the tool the test is skipped with the install command, or fails where tools are
 * required. An absolute path, such as a Lua module's, need only exist; name the package that holds it.
 */
export function requireTool(context: Pick<TestContext, "skip">, tool: string, debianPackage = tool): string {
  const path = tool.startsWith("/") && statSync(tool, { throwIfNoEntry: false }) ? tool : findProgram(tool);
  if (path !== undefined) return path;
  const note = `${tool} is not installed: ${installCommand(debianPackage)}`;
  if (toolsAreRequired()) throw new Error(`${note} (MOONPROOF_REQUIRE_TOOLS=1 makes that a failure)`);
  return context.skip(note);
}
