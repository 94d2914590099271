// The page is a list of panels, which know of each other only through the context.
import type { PageData } from "../../data/page-data.js";
import type { Filter } from "./filter.js";

export interface Context {
  data: PageData;
  /** Lists the cases that match, and goes to the list. A field that is left out matches everything. */
  showCases(filter: Partial<Filter>): void;
}

export interface Panel {
  id: string;
  title: string;
  /** A sentence on how to read the panel. */
  hint?: string;
  content: HTMLElement[];
}
