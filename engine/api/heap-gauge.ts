// JavaScript's heap as Node reports it, read without importing anything of Node's.
import type { HeapGauge } from "../runtime/limits/process-heap.js";

interface NodeProcess {
  readonly execArgv?: readonly string[];
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly versions?: { readonly node?: string };
  readonly report?: { getReport(): { javascriptHeap: { memoryLimit: number } } };
  memoryUsage?(): { heapUsed: number };
  getBuiltinModule?(name: "v8"): { getHeapStatistics(): { heap_size_limit: number } };
}

const MEBIBYTE = 2 ** 20;

/** The limit of the old generation. V8 reports it together with the young one's, which holds nothing for long. */
function capacityOf(node: NodeProcess): number {
  const flags = [node.env?.NODE_OPTIONS, ...(node.execArgv ?? [])].join(" ");
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=([1-9]\d*)/g)].at(-1);
  if (given !== undefined) return Number(given[1]) * MEBIBYTE;
  const total =
    node.getBuiltinModule?.("v8").getHeapStatistics().heap_size_limit ??
    node.report?.getReport().javascriptHeap.memoryLimit ??
    Infinity;
  const young = (parseInt(node.versions?.node ?? "") > 22 ? 192 : 48) * MEBIBYTE;
  return Math.max(total / 2, total - young);
}

/** Undefined where the heap cannot be measured, as in a browser. */
export function findHeapGauge(): HeapGauge | undefined {
  const node = (globalThis as { process?: NodeProcess }).process;
  const memoryUsage = node?.memoryUsage?.bind(node);
  if (node === undefined || memoryUsage === undefined) return undefined;
  let capacity: number | undefined;
  return { used: () => memoryUsage().heapUsed, capacity: () => (capacity ??= capacityOf(node)) };
}
