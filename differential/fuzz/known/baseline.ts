// A fuzzing baseline lists the differences that an implementation is known to have. docs/fuzzing.md has the format.
import { existsSync } from "node:fs";
import { visit } from "yaml";
import { z } from "zod";
import type { TextForm } from "../../../support/text-file.js";
import { UsageError } from "../../../support/usage-error.js";
import { parseYamlFile, readUpdatable, updateYamlFile, type YamlFile } from "../../../support/yaml-file.js";
import { KINDS, rankOf } from "../../reduce/symptom.js";
import type { Difference } from "./known.js";

const VERSION = 1;

const NEW_BASELINE = `# Differences that \`moonproof fuzz\` does not report. An entry covers the inputs that differ in its way and have all the
# traits under "when". Notes and comments are yours to edit.
version: ${VERSION}
differences: []
`;

const text = z.union([z.string(), z.number().transform(String)], { error: "expected text" });

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- zod infers it
function schemaFor(targets: readonly string[]) {
  const difference = z.strictObject({
    target: z.enum(targets, { error: `expected one of ${targets.join(", ")}` }).optional(),
    kind: z.enum(KINDS, { error: `expected one of ${KINDS.join(", ")}` }),
    symptom: text.nullish(),
    when: z.array(z.string({ error: "expected a trait, in quotes" }), { error: "expected a list of traits" }).nullish(),
    note: text.nullish(),
    example: text.nullish(),
  });
  return z.strictObject({
    version: z.number(),
    without: z
      .union([z.array(z.string()), z.string().transform((names) => names.split(",").map((name) => name.trim()))], {
        error: "expected a list of names, such as [io, string.dump]",
      })
      .nullish(),
    "ignore-wording": z.boolean({ error: "expected true or false" }).nullish(),
    differences: z.array(difference, { error: "expected a list of differences" }).nullish(),
  });
}

/** The options of a run that a baseline keeps. */
export interface Allowances {
  readonly without: readonly string[];
  readonly ignoreWording: boolean;
}

export interface Baseline extends Allowances {
  readonly path: string;
  /** In the order of the file. */
  readonly differences: readonly Difference[];
  /** What an update starts from. */
  readonly source: YamlFile<unknown>;
  readonly form?: TextForm;
}

/** With `create`, a missing or empty file is an empty baseline. Otherwise it is an error: the path may be mistyped. */
export function readBaseline(path: string, targets: readonly string[], create = false): Baseline {
  if (!create && !existsSync(path))
    throw new UsageError(`the baseline ${path} does not exist; add --update-baseline to create it`);
  const { text: written, form } = readUpdatable(path);
  if (/^failures:/m.test(written))
    throw new UsageError(`${path} is a baseline of \`moonproof test\`; fuzzing needs a file of its own`);
  const source = parseYamlFile(path, create && written === "" ? NEW_BASELINE : written, VERSION, schemaFor(targets));
  const { data, document, lineAt } = source;
  // Unquoted, "string.rep #2 is zero" would be read as "string.rep" and a comment, and so hide far more.
  visit(document, {
    Scalar(key, { comment, type, range }) {
      if (typeof key === "number" && type === "PLAIN" && /^\d /.test(comment ?? ""))
        throw new UsageError(`${path}:${lineAt(range?.[0] ?? 0)}: put the trait in quotes, or "#" starts a comment`);
    },
  });
  const differences = (data.differences ?? []).map(({ target, kind, symptom, when, note, example }) => ({
    target,
    kind,
    symptom: symptom ?? "",
    when: when ?? [],
    note: note ?? undefined,
    example: example ?? undefined,
  }));
  return {
    path,
    differences,
    source,
    form,
    without: data.without ?? [],
    ignoreWording: data["ignore-wording"] ?? false,
  };
}

function orderOf({ kind, target = "", when, symptom }: Difference): string {
  return [rankOf(kind), target, when, symptom].join("\n");
}

export interface Update extends Allowances {
  readonly added: readonly Difference[];
  /** Members of the baseline's `differences`. */
  readonly removed: readonly Difference[];
}

/** New entries go in by rank and then by name, which keeps the changes of different people apart. */
export function updateBaseline(baseline: Baseline, { added, removed, without, ignoreWording }: Update): void {
  const written = baseline.source.value as { differences?: unknown[] | null };
  const entries = baseline.differences
    .map((difference, index) => ({ difference, item: written.differences?.[index] }))
    .filter(({ difference }) => !removed.includes(difference));
  for (const difference of added) {
    const { target, kind, symptom, when, note, example } = difference;
    const fields = { target, kind, symptom: symptom || undefined, when: when.length > 0 ? when : undefined };
    const after = entries.findIndex((entry) => orderOf(entry.difference) > orderOf(difference));
    entries.splice(after < 0 ? entries.length : after, 0, { difference, item: { ...fields, note, example } });
  }
  const wanted = {
    ...written,
    ...(without.length > baseline.without.length && { without }),
    ...(ignoreWording !== baseline.ignoreWording && { "ignore-wording": ignoreWording }),
    differences: entries.map(({ item }) => item),
  };
  updateYamlFile(baseline.path, baseline.source, wanted, baseline.form);
}
