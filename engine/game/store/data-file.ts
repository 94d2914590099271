// Player data in an SQLite file. Every save is one transaction that reaches the disk before it returns. Node's modules
// and the driver are loaded only when a file is opened.
//
// The file is attached, as "data", to a database in memory. The driver keeps a connection open until JavaScript has
// collected all its statements, whereas detaching closes the file at once.
import { ByteString } from "../../index.js";
import type { DataOwner, DataSlot, PlayerDataStore } from "./store.js";

/** "MPgd", in the file's header. */
const APPLICATION_ID = 0x4d506764;
const APPLICATION_ID_OFFSET = 68;
const SQLITE_MAGIC = "SQLite format 3\0";
const SCHEMA_VERSION = 1;
const LOCK_WAIT_MILLISECONDS = 30_000;
/** Not a literal in the import, so that neither a bundler nor the type checker needs the package. */
const DRIVER = "libsql";

const SCHEMA = `
  CREATE TABLE data.player_data (
    place_id INTEGER NOT NULL,
    user_id INTEGER NOT NULL,
    kind TEXT NOT NULL,
    key BLOB NOT NULL,
    value BLOB NOT NULL,
    PRIMARY KEY (place_id, user_id, kind, key)
  ) WITHOUT ROWID;
  PRAGMA data.application_id = ${APPLICATION_ID};
  PRAGMA data.user_version = ${SCHEMA_VERSION};`;
const OWNER = "place_id = ? AND user_id = ?";
const SLOT = `${OWNER} AND kind = ? AND key = ?`;
const SIZE = "coalesce(sum(length(key) + length(value)), 0) AS result";

/** The part of the driver that is used. */
interface Database {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  close(): void;
  readonly inTransaction: boolean;
}

interface Statement {
  all(parameters: unknown[]): Record<string, unknown>[];
  run(parameters: unknown[]): void;
}

/** The data file cannot be used. The message names the file and the cause. */
export class DataFileError extends Error {
  override readonly name = "DataFileError";
}

export interface DataFile extends PlayerDataStore {
  close(): void;
}

function parametersOf({ placeId, userId, kind, key }: DataSlot): unknown[] {
  return [placeId, userId, kind, Buffer.from(key.toBytes())];
}

class SqliteStore implements DataFile {
  readonly #database: Database;
  readonly #statements = new Map<string, Statement>();
  #isClosed = false;

  /** `sizeOnDisk` gives the file's length in bytes. */
  constructor(database: Database, path: string, sizeOnDisk: () => number) {
    this.#database = database;
    database.exec(`PRAGMA busy_timeout = ${LOCK_WAIT_MILLISECONDS}`);
    this.#statement("ATTACH ? AS data").run([path]);
    try {
      database.exec("PRAGMA data.synchronous = FULL");
      this.#inTransaction(() => this.#checkWhole(sizeOnDisk), "DEFERRED");
      this.#prepareSchema();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Under the file's lock, once SQLite has undone any save that was cut off. It reads a short last page as zeros. */
  #checkWhole(sizeOnDisk: () => number): void {
    const isSound = this.#ask("PRAGMA data.quick_check(1)") === "ok";
    const isCut = sizeOnDisk() % (this.#ask("PRAGMA data.page_size") as number) !== 0;
    if (isCut || !isSound) throw new Error(DAMAGED);
  }

  #prepareSchema(): void {
    if (this.#ask("PRAGMA data.application_id") === 0) {
      this.#inTransaction(() => {
        // Another process may have got there first.
        if (this.#ask("SELECT count(*) FROM data.sqlite_schema") === 0) this.#database.exec(SCHEMA);
      });
    }
    if (this.#ask("PRAGMA data.application_id") !== APPLICATION_ID) throw new Error(NOT_OURS);
    const version = this.#ask("PRAGMA data.user_version");
    if (version !== SCHEMA_VERSION) {
      throw new Error(`its schema is version ${String(version)}, and this Moonproof reads version ${SCHEMA_VERSION}`);
    }
    // Finds a missing table now, rather than at a player's first save.
    this.sizeOf({ placeId: 0, userId: 0 });
  }

  read(slot: DataSlot): ByteString | undefined {
    const value = this.#ask(`SELECT value FROM data.player_data WHERE ${SLOT}`, parametersOf(slot));
    return value === undefined ? undefined : ByteString.fromBytes(value as ArrayBuffer);
  }

  write(slot: DataSlot, value: ByteString, limit: number): boolean {
    const parameters = parametersOf(slot);
    return this.#inTransaction(() => {
      const others = this.#ask(
        `SELECT ${SIZE} FROM data.player_data WHERE ${OWNER} AND NOT (kind = ? AND key = ?)`,
        parameters,
      );
      if ((others as number) + slot.key.length + value.length > limit) return false;
      this.#statement("REPLACE INTO data.player_data VALUES (?, ?, ?, ?, ?)").run([
        ...parameters,
        Buffer.from(value.toBytes()),
      ]);
      return true;
    });
  }

  remove(slot: DataSlot): void {
    this.#inTransaction(() => this.#statement(`DELETE FROM data.player_data WHERE ${SLOT}`).run(parametersOf(slot)));
  }

  sizeOf({ placeId, userId }: DataOwner): number {
    return this.#ask(`SELECT ${SIZE} FROM data.player_data WHERE ${OWNER}`, [placeId, userId]) as number;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#statements.clear();
    this.#database.exec("DETACH data");
    this.#database.close();
  }

  #checkOpen(): void {
    if (this.#isClosed) throw new DataFileError("the data file has been closed");
  }

  #statement(sql: string): Statement {
    this.#checkOpen();
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#database.prepare(sql));
    return this.#statements.get(sql) as Statement;
  }

  /** The first value of a query. Reading all rows is what lets go of the file's lock. */
  #ask(sql: string, parameters: unknown[] = []): unknown {
    return Object.values(this.#statement(sql).all(parameters)[0] ?? {})[0];
  }

  /** By default takes the write lock first, so that no other process comes between the check and the change. */
  #inTransaction<Result>(action: () => Result, kind: "IMMEDIATE" | "DEFERRED" = "IMMEDIATE"): Result {
    this.#checkOpen();
    this.#database.exec(`BEGIN ${kind}`);
    try {
      const result = action();
      this.#database.exec("COMMIT");
      return result;
    } finally {
      if (this.#database.inTransaction) this.#database.exec("ROLLBACK");
    }
  }
}

const NOT_OURS = "it is not a Moonproof data file";
const DAMAGED = "it is damaged or cut short; restore it from a copy";

/** Reads the header directly: merely opening another program's database can change it. */
async function checkHeader(path: string): Promise<void> {
  const { closeSync, existsSync, openSync, readSync, statSync } = await import("node:fs");
  const { dirname } = await import("node:path");
  if (!existsSync(dirname(path))) throw new Error("its folder does not exist");
  if (!existsSync(path)) return;
  if (!statSync(path).isFile()) throw new Error("it is not a regular file");
  const header = Buffer.alloc(APPLICATION_ID_OFFSET + 4);
  const descriptor = openSync(path, "r");
  try {
    if (readSync(descriptor, header, 0, header.length, 0) === 0) return;
  } finally {
    closeSync(descriptor);
  }
  const isSqlite = header.toString("latin1", 0, SQLITE_MAGIC.length) === SQLITE_MAGIC;
  if (!isSqlite || header.readUInt32BE(APPLICATION_ID_OFFSET) !== APPLICATION_ID) throw new Error(NOT_OURS);
}

async function loadDriver(): Promise<new (path: string) => Database> {
  try {
    return ((await import(/* @vite-ignore */ DRIVER)) as { default: new (path: string) => Database }).default;
  } catch (cause) {
    throw new Error(`the optional SQLite driver did not load; install it with "npm install ${DRIVER}"`, { cause });
  }
}

/** Opens a file of player data, or creates it if it is absent or empty. Needs Node. */
export async function openDataFile(path: string): Promise<DataFile> {
  try {
    // The driver would take some relative names for URLs or for a database in memory.
    const absolute = (await import("node:path")).resolve(path);
    await checkHeader(absolute);
    const { statSync } = await import("node:fs");
    return new SqliteStore(new (await loadDriver())(":memory:"), absolute, () => statSync(absolute).size);
  } catch (cause) {
    const { code, message } = cause as Error & { code?: string };
    const problem = code === "SQLITE_CORRUPT" ? DAMAGED : message;
    throw new DataFileError(`cannot use ${path} for player data: ${problem}`, { cause });
  }
}
