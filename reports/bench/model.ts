// The result of `moonproof bench`. `--json` stores exactly this. Every suite gives tables of the same form.
import { z } from "zod";
import { readTextFile } from "../../support/text-file.js";
import { UsageError } from "../../support/usage-error.js";
import { LARGEST_DATA } from "../../support/user-file.js";

export const BENCH_VERSION = 1;

/** The median of some figures, with the least and the greatest. */
const spreadSchema = z.object({ median: z.number(), low: z.number(), high: z.number() });

const cellSchema = z.object({
  /** "differs": it ran, but its output was not the expected one. Only "measured" has figures. */
  status: z.enum(["measured", "skipped", "differs", "failed"]),
  /** Why it was not measured. */
  message: z.string().optional(),
  /** One for each round, in the row's unit. */
  samples: z.array(z.number()),
  value: spreadSchema.optional(),
  /** Of each round's sample divided by the baseline's in the same round. */
  ratio: spreadSchema.optional(),
});

const rowSchema = z.object({ name: z.string(), unit: z.string(), cells: z.array(cellSchema) });

const tableSchema = z
  .object({
    id: z.string(),
    title: z.string(),
    /** What the figures are. */
    description: z.string(),
    columns: z.array(z.string()),
    /** The index of the column that ratios are taken against. */
    baseline: z.int().nonnegative().optional(),
    rows: z.array(rowSchema),
    /** For each column, the geometric mean of its ratios and how many rows had one. */
    means: z.array(z.object({ rows: z.int().nonnegative(), ratio: spreadSchema.optional() })).optional(),
  })
  .refine(
    ({ columns, rows, means, baseline = 0 }) =>
      baseline < columns.length &&
      [...rows.map((row) => row.cells), means ?? columns].every((list) => list.length === columns.length),
    "the rows do not fit the columns",
  );

const benchResultSchema = z.object({
  version: z.literal(BENCH_VERSION),
  kind: z.literal("bench"),
  /** Counts cells. `failed` includes outputs that differ and time-outs. */
  summary: z.object({ passed: z.int(), failed: z.int(), skipped: z.int() }),
  /** ISO 8601. */
  startedAt: z.string(),
  machine: z.object({ processor: z.string(), cores: z.int(), system: z.string(), node: z.string() }),
  settings: z.object({ rounds: z.int(), size: z.number() }),
  implementations: z.array(z.object({ name: z.string(), command: z.string(), version: z.string() })),
  tables: z.array(tableSchema),
});

export type Spread = z.infer<typeof spreadSchema>;
export type BenchCell = z.infer<typeof cellSchema>;
export type BenchRow = z.infer<typeof rowSchema>;
export type BenchTable = z.infer<typeof tableSchema>;
export type BenchResult = z.infer<typeof benchResultSchema>;

/** Undefined if the file is anything but a benchmark's result. One that is damaged is a UsageError. */
export function readBenchResult(path: string): BenchResult | undefined {
  const text = readTextFile(path, LARGEST_DATA);
  let data: { kind?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch {
    return undefined;
  }
  if (data?.kind !== "bench") return undefined;
  if (typeof data.version === "number" && data.version !== BENCH_VERSION) {
    throw new UsageError(`${path} has format version ${data.version}; this Moonproof reads version ${BENCH_VERSION}`);
  }
  const parsed = benchResultSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [{ path: field, message }] = parsed.error.issues;
  throw new UsageError(`${path} is not a result of "moonproof bench --json": ${z.core.toDotPath(field)}: ${message}`);
}
