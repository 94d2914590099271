// JavaScript's heap as Node reports it, read without importing anything of Node's.
import type { HeapGauge } from "../runtime/limits/process-heap.js";

interface HeapStatistics {
  readonly used_heap_size: number;
  readonly heap_size_limit: number;
}

interface NodeProcess {
  readonly execArgv?: readonly string[];
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly versions?: { readonly node?: string };
  readonly report?: { getReport(): { javascriptHeap: { memoryLimit: number } } };
  memoryUsage?(): { heapUsed: number };
  getBuiltinModule?(name: "v8"): { getHeapStatistics(): HeapStatistics };
}

const MEBIBYTE = 2 ** 20;
/** Older Nodes tell the limit only in a slow report. Until a quarter of this is in use, it is taken on trust. */
const PRESUMED_CAPACITY = 512 * MEBIBYTE;

function capacityByFlag(node: NodeProcess): number | undefined {
  const flags = [node.env?.NODE_OPTIONS, ...(node.execArgv ?? [])].join(" ");
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=([1-9]\d*)/g)].at(-1);
  return given && Number(given[1]) * MEBIBYTE;
}

/** V8 reports the old generation's limit together with the young one's, which holds nothing for long. */
function withoutYoung(node: NodeProcess, limit: number): number {
  const young = (parseInt(node.versions?.node ?? "") > 22 ? 192 : 48) * MEBIBYTE;
  return Math.max(limit / 2, limit - young);
}

function usedByReport(node: NodeProcess): number {
  try {
    return node.memoryUsage?.().heapUsed ?? 0;
  } catch {
    // It opens a file, and there may be no descriptor left.
    return 0;
  }
}

/** Undefined where the heap cannot be measured, as in a browser. */
export function findHeapGauge(): HeapGauge | undefined {
  const node = (globalThis as { process?: NodeProcess }).process;
  if (node?.memoryUsage === undefined) return undefined;
  const statistics = (): HeapStatistics | undefined => node.getBuiltinModule?.("v8").getHeapStatistics();
  let capacity: number | undefined;
  return {
    used: () => statistics()?.used_heap_size ?? usedByReport(node),
    capacity(needed) {
      if ((capacity ??= capacityByFlag(node)) !== undefined) return capacity;
      const limit = statistics()?.heap_size_limit;
      if (limit === undefined && needed < PRESUMED_CAPACITY / 4) return PRESUMED_CAPACITY;
      return (capacity = withoutYoung(node, limit ?? node.report?.getReport().javascriptHeap.memoryLimit ?? Infinity));
    },
  };
}
