// A case file names the shared helpers that it uses in its opening comments: `-- moonproof helpers: noop, spy`.
// Such a line gives way to the definitions, all on that one line, so the file keeps its line numbers and needs no other.
//
// prelude.lua reads the helper files too, without a parser, and so their form is plain. A definition starts with `local`
// in the first column and declares one name. It may use earlier ones of its file. Comments have lines of their own, and
// no string spans lines. Nothing is read outside a function, because every case of the file would then need it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../support/package-root.js";
import { readTextFile } from "../../support/text-file.js";
import { corpusError } from "./case.js";

export const HELPERS_FOLDER = join(PACKAGE_ROOT, "conformance", "helpers");
export const HELPERS_COMMENT = /^--\s*moonproof helpers:(.*)$/;

const BLANK_OR_LINE_COMMENT = /^\s*(--(?!\[=*\[).*)?$/;

export interface Helper {
  name: string;
  /** As its file has it, without comments. */
  written: string;
  /** On one line, without comments. */
  definition: string;
  /** The helpers that the definition mentions. */
  needs: Helper[];
}

let known: ReadonlyMap<string, Helper> | undefined;

function readHelperFile(file: string): Helper[] {
  const code = readTextFile(join(HELPERS_FOLDER, file)).replace(/^ *--.*$/gm, "");
  const helpers: Helper[] = [];
  for (const written of code.trim().split(/^(?=local )/m)) {
    const definition = written.trim().replace(/\n\s*/g, " ");
    const [, name] = /^local (?:function )?(\w+)/.exec(definition)!;
    const words = new Set(definition.match(/\w+/g));
    helpers.push({ name, written: written.trim(), definition, needs: helpers.filter((each) => words.has(each.name)) });
  }
  return helpers;
}

/** By name. */
export function loadHelpers(): ReadonlyMap<string, Helper> {
  return (known ??= new Map(
    readdirSync(HELPERS_FOLDER)
      .filter((file) => /^\w+\.lua$/.test(file))
      .flatMap(readHelperFile)
      .map((helper) => [helper.name, helper]),
  ));
}

/** The helpers that a file's opening comments name, by the index of the line. */
export function findNamedHelpers(file: string, text: string): Map<number, Helper[]> {
  const named = new Map<number, Helper[]>();
  for (const [index, line] of text.split("\n").entries()) {
    if (!BLANK_OR_LINE_COMMENT.test(line)) break;
    const list = HELPERS_COMMENT.exec(line.trim())?.[1];
    if (list === undefined) continue;
    const find = (name: string): Helper => {
      const helper = loadHelpers().get(name.trim());
      if (helper) return helper;
      const problem = /^\s*\w+\s*$/.test(name)
        ? `there is no helper "${name.trim()}" in ${HELPERS_FOLDER}`
        : "helpers are listed by name, with commas between them";
      throw corpusError(file, index + 1, problem);
    };
    named.set(index, list.split(",").map(find));
  }
  return named;
}

/** The helpers and all that they need: each once, and after its needs. */
export function withNeeds(helpers: readonly Helper[]): Helper[] {
  return [...new Set(helpers.flatMap((helper) => [...withNeeds(helper.needs), helper]))];
}

/** The text of a case file as Lua that stands on its own. */
export function defineHelpers(file: string, text: string): string {
  const lines = text.split("\n");
  const defined: Helper[] = [];
  for (const [index, named] of findNamedHelpers(file, text)) {
    const due = withNeeds(named).filter((helper) => !defined.includes(helper));
    defined.push(...due);
    lines[index] = due.map((helper) => helper.definition).join(" ");
  }
  return lines.join("\n");
}

/** Gives the definitions that `defineHelpers` wrote their own lines again, for a reader. Later lines move down. */
export function unfoldHelpers(text: string): string {
  return text.replace(/^local .*/gm, (line) => {
    const place = ({ definition }: Helper): number => line.indexOf(definition);
    const found = [...loadHelpers().values()].filter((helper) => place(helper) >= 0);
    found.sort((left, right) => place(left) - place(right));
    const isDefinitions = found.map(({ definition }) => definition).join(" ") === line;
    return isDefinitions ? found.map(({ written }) => written).join("\n") : line;
  });
}
