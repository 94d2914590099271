// Makes a YAML file that people edit hold other data, by changing only the lines that must change. An entry takes the
// comments directly above it along when it goes, and an anchor that goes moves to its next use.
import { isDeepStrictEqual } from "node:util";
import {
  Document,
  isMap,
  isNode,
  isPair,
  isSeq,
  stringify,
  visit,
  type Node,
  type Pair,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import type { YamlData } from "./data.js";

export interface YamlSource extends YamlData {
  text: string;
  document: Document;
}

export type Mapping = Readonly<Record<string, unknown>>;

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The lines of a map's pair or a list's item: from its comments, or from its own first line, to past its last. */
interface Lines {
  comments: number;
  start: number;
  end: number;
}

const STYLE = { lineWidth: 0, flowCollectionPadding: false, doubleQuotedMinMultiLineLength: Infinity };

const isMapping = (value: unknown): value is Mapping => typeof value === "object" && !!value && !Array.isArray(value);
export const isSame = (left: unknown, right: unknown): boolean =>
  left === right || isDeepStrictEqual(structuredClone(left), structuredClone(right));
const keyOf = (pair: Pair): string => String((pair.key as { value: unknown } | null)?.value ?? "");

/** Whether it is written on its key's line. */
function isSetting(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 && !value.some(isMapping) : !isMapping(value);
}

/** Where the text of a node ends, before any comments that the parser gives to it. */
function endOf(node: unknown): number {
  if (isPair(node)) return Math.max(endOf(node.key), endOf(node.value));
  if ((isMap(node) || isSeq(node)) && !node.flow) return endOf(node.items.at(-1));
  return isNode(node) && node.range![1] > node.range![0] ? node.range![1] : 0;
}

/** Valid on one line, and inside brackets too. */
function inline(value: unknown): string {
  const isPlain = typeof value === "string" && /^[\w .'-]+$/.test(value) && stringify(value, STYLE) === `${value}\n`;
  return isPlain ? value : JSON.stringify(value);
}

class Rewriter {
  private readonly edits: Edit[] = [];
  private readonly dropped = new Set<unknown>();
  private readonly changed = new Set<unknown>();
  private readonly text: string;
  /** The file's own indentation. */
  private readonly step: number;

  constructor(private readonly file: YamlSource) {
    this.text = file.text.endsWith("\n") ? file.text : `${file.text}\n`;
    this.step = /^( +)[^\s#]/m.exec(file.text)?.[1].length ?? 2;
  }

  rewrite(root: YAMLMap, wanted: Mapping): string {
    this.patchMap(root, this.file.value as Mapping, wanted);
    this.moveAnchors();
    let done = 0;
    const pieces = this.edits
      .sort((left, right) => left.start - right.start || left.end - right.end)
      .map(({ start, end, text }) => {
        const kept = this.text.slice(done, start);
        done = end;
        return kept + text;
      });
    return pieces.join("") + this.text.slice(done);
  }

  private lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  private lineAt(start: number): string {
    return this.text.slice(start, this.text.indexOf("\n", start));
  }

  private linesOf(collection: YAMLMap | YAMLSeq): Lines[] {
    let end = 0;
    return collection.items.map((item) => {
      let start = this.lineStart(((isPair(item) ? item.key : item) as Node).range![0]);
      while (!isPair(item) && start > end && !/^ *-/.test(this.lineAt(start))) start = this.lineStart(start - 1);
      let comments = start;
      while (comments > end && /^\s*#/.test(this.lineAt(this.lineStart(comments - 1)))) {
        comments = this.lineStart(comments - 1);
      }
      end = this.text.indexOf("\n", Math.max(start, endOf(item) - 1)) + 1;
      return { comments, start, end };
    });
  }

  /** A map of one pair or a list of one item, indented as the line at `model` is. */
  private render(entry: Map<string, unknown> | unknown[], model: number): string {
    const document = new Document(entry, { aliasDuplicateObjects: false });
    const value = isMap(document.contents) ? document.contents.items[0].value : undefined;
    if (isSeq(value) && !value.items.some(isMap)) value.flow = true;
    const indent = /^ */.exec(this.lineAt(model))![0];
    // The package gets the indentation of a block of text right only in steps of two.
    const style = { ...STYLE, indent: this.step, blockQuote: this.step === 2 };
    return document.toString(style).replace(/(?<![^\n])(?=[^\n])/g, indent);
  }

  private drop(item: unknown, start: number, end: number, text = ""): void {
    this.edits.push({ start, end, text });
    for (const node of isPair(item) ? [item.key, item.value] : [item]) {
      visit(node as Node | null, (_, part) => void this.dropped.add(part));
    }
  }

  private insert(start: number, text: string): void {
    this.edits.push({ start, end: start, text });
  }

  /** Keeps a remark at the end of the pair's first line. */
  private replacePair(pair: Pair, { start, end }: Lines, value: unknown): void {
    const lineEnd = this.text.indexOf("\n", start);
    const rest = this.text.slice(endOf(pair) <= lineEnd ? endOf(pair) : endOf(pair.key), lineEnd);
    const remark = /^:?(\s+# .*)$/.exec(rest)?.[1] ?? "";
    const text = this.render(new Map([[keyOf(pair), value]]), start);
    this.drop(
      pair,
      start,
      end,
      text.replace("\n", () => `${remark}\n`),
    );
  }

  private patchMap(map: YAMLMap, old: Mapping, wanted: Mapping): void {
    this.changed.add(map);
    const lines = this.linesOf(map);
    map.items.forEach((pair, index) => {
      const [key, node] = [keyOf(pair), pair.value];
      const value = Object.hasOwn(wanted, key) ? wanted[key] : undefined;
      if (value === undefined) return this.drop(pair, lines[index].comments, lines[index].end);
      if (isSame(old[key], value)) return;
      const isBlock = (isMap(node) || isSeq(node)) && !node.flow && Object.keys(value ?? {}).length > 0;
      if (isBlock && isMap(node) && isMapping(value)) this.patchMap(node, old[key] as Mapping, value);
      else if (isBlock && isSeq(node) && Array.isArray(value)) this.patchList(node, old[key] as unknown[], value);
      else this.replacePair(pair, lines[index], value);
    });

    // At the top, a setting goes under the version, where a reader sees it. Elsewhere alphabetical order keeps the
    // changes of different people apart.
    const keys = map.items.map(keyOf);
    const added = Object.keys(wanted).filter((key) => !(key in old) && wanted[key] !== undefined);
    const isRoot = map === this.file.document.contents;
    let next = 0;
    for (const key of isRoot ? added : added.sort()) {
      if (isRoot) next = isSetting(wanted[key]) ? keys.indexOf("version") + 1 : keys.length;
      else while (next < keys.length && keys[next] < key) next++;
      const start = next === 0 ? lines[0].comments : lines[next - 1].end;
      this.insert(start, this.render(new Map([[key, wanted[key]]]), lines[0].start));
    }
  }

  /** The items of `wanted` that are the very items of `old`, in the same order, stay as they are written. */
  private patchList(list: YAMLSeq, old: readonly unknown[], wanted: readonly unknown[]): void {
    this.changed.add(list);
    const lines = this.linesOf(list);
    const remaining = new Set(wanted);
    let next = 0;
    const dropUpTo = (isKept: (item: unknown) => boolean): void => {
      for (; next < old.length && !isKept(old[next]); next++) {
        this.drop(list.items[next], lines[next].comments, lines[next].end);
      }
    };
    for (const item of wanted) {
      dropUpTo((each) => remaining.has(each));
      if (old[next] === item) next++;
      else this.insert(next === 0 ? lines[0].comments : lines[next - 1].end, this.render([item], lines[0].start));
    }
    dropUpTo(() => false);
  }

  /** The first alias that is left of an anchor that has gone or changed becomes that anchor, with its old value. */
  private moveAnchors(): void {
    const moved = new Set<Node>();
    for (const [alias, { node, value }] of this.file.aliases) {
      if (this.dropped.has(alias) || moved.has(node) || !(this.dropped.has(node) || this.changed.has(node))) continue;
      moved.add(node);
      this.edits.push({ start: alias.range![0], end: alias.range![1], text: `&${alias.source} ${inline(value)}` });
    }
  }
}

/** The file's text with `wanted` in place of its `value`. A key whose value is undefined counts as absent. */
export function rewriteYaml(file: YamlSource, wanted: Mapping): string {
  const root = file.document.contents as YAMLMap;
  // All in braces, it is JSON, or as good as.
  return root.flow ? `${JSON.stringify(wanted, undefined, 2)}\n` : new Rewriter(file).rewrite(root, wanted);
}
