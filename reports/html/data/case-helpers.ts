// A case may use the helpers in its file. The page stores those once for each file, and puts a case back to run it.

/** The part of a loaded corpus that the page needs. */
export interface CaseFiles {
  texts: ReadonlyMap<string, string>;
  /** By file, then by line. A Lua case has the offsets of its call in the file's text. */
  cases: readonly { id: string; file: string; range?: readonly [number, number] }[];
}

/** An index into `Helpers.texts`, and the span of that text which stands for one case. */
export type Slot = [file: number, start: number, end: number];

export interface Helpers {
  /** Files with their cases cut out. Every line keeps its number. */
  texts: string[];
  /** By the id of a case. */
  slots: Map<string, Slot>;
}

/** Leaves out the files that hold none of the wanted cases. */
export function collectHelpers(corpus: CaseFiles | undefined, isWanted: (id: string) => boolean): Helpers {
  const helpers: Helpers = { texts: [], slots: new Map() };
  for (const [file, text] of corpus?.texts ?? []) {
    const cases = corpus!.cases.filter((each) => each.file === file && each.range);
    if (!cases.some((each) => isWanted(each.id))) continue;
    let rest = "";
    let position = 0;
    for (const { id, range } of cases) {
      rest += text.slice(position, range![0]);
      const start = rest.length;
      // An empty statement would leave a stray semicolon, which 5.1 rejects.
      rest += (/^\s*;/.test(text.slice(range![1])) ? "do end" : "") + text.slice(...range!).replace(/.+/g, "");
      helpers.slots.set(id, [helpers.texts.length, start, rest.length]);
      position = range![1];
    }
    helpers.texts.push(rest + text.slice(position));
  }
  return helpers;
}

/** The case file in which `text` is the only case, at the line where the original stood. */
export function placeCase(texts: readonly string[], slot: Slot | undefined, firstLine: number, text: string): string {
  if (slot === undefined) return "\n".repeat(firstLine - 1) + text;
  const [file, start, end] = slot;
  return `${texts[file].slice(0, start)}${text}${texts[file].slice(end)}`;
}
