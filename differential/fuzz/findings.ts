// The folder of findings. Files are named by their contents, so a later run never replaces a different finding.
import { createHash } from "node:crypto";
import { accessSync, constants, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rankOf, type Kind } from "../reduce/symptom.js";
import { fileProblem, UsageError } from "../../support/usage-error.js";

export interface Finding {
  /** The start of the file's name. */
  readonly label: string;
  readonly kind: Kind;
  readonly summary: string;
  /** Byte strings by file name ending. The first is the finding itself. */
  readonly files: Readonly<Record<string, string>>;
  /** A crash or hang of the reference, which says nothing about the implementation. */
  readonly ofReference?: boolean;
  /** Whether the script is a driver with several inputs, or only writes bytecode. */
  readonly makesNoCase?: boolean;
}

export interface SavedFinding extends Finding {
  readonly path: string;
}

export class FindingStore {
  readonly saved: SavedFinding[] = [];
  /** The finding that is being shrunk, in its best form so far. */
  unfinished: Finding | undefined;

  constructor(
    private readonly folder: string,
    private readonly onSave: (finding: SavedFinding) => void = () => {},
  ) {}

  /** Makes the folder, so that a bad one is reported before the search and not after it. */
  prepare(): void {
    this.writing(() => {
      mkdirSync(this.folder, { recursive: true });
      accessSync(this.folder, constants.W_OK);
    });
  }

  /** The most serious first. */
  get differences(): SavedFinding[] {
    const found = this.saved.filter((finding) => !finding.ofReference);
    return found.sort((left, right) => rankOf(left.kind) - rankOf(right.kind));
  }

  private writing(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw new UsageError(`cannot write findings to ${this.folder}: ${fileProblem(error)}`);
    }
  }

  save(finding: Finding): SavedFinding {
    const folder = finding.ofReference ? join(this.folder, "reference-crashes") : this.folder;
    const files = Object.entries(finding.files);
    const hash = createHash("sha256").update(files[0][1]).digest("hex").slice(0, 8);
    const stem = join(folder, `${finding.label.replace(/\W+/g, "-").slice(0, 60)}-${hash}`);
    this.writing(() => {
      mkdirSync(folder, { recursive: true });
      for (const [ending, bytes] of files) writeFileSync(stem + ending, bytes, "latin1");
    });
    const saved = { ...finding, path: stem + files[0][0] };
    this.saved.push(saved);
    this.onSave(saved);
    return saved;
  }

  /** For a run that is cut short. It is synchronous, so an exit handler can call it. */
  saveUnfinished(): void {
    const { unfinished } = this;
    this.unfinished = undefined;
    if (unfinished) this.save(unfinished);
  }
}
