/** Signature, version 5.1, official format; little-endian; sizes of int, size_t, instruction and number; floating. */
export const CHUNK_HEADER = "\x1bLua\x51\x00\x01\x04\x08\x04\x08\x00";

/** The byte that comes before each constant. */
export const enum ConstantTag {
  Nil = 0,
  Boolean = 1,
  Number = 3,
  String = 4,
}
