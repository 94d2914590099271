// Running functions use the JavaScript stack and keep no record of themselves. Each call hands its callee the room that
// is left. The driver grants so little that no limit can be passed before it runs out; a call without room is deferred
// to the driver, which then sees every frame and checks the limits exactly.

/** The reference's limit on the depth of calls in one thread. */
export const MAXIMUM_CALL_DEPTH = 20_000;
/** The reference's limit on calls nested through library functions, metamethods and coroutines. */
export const MAXIMUM_NESTING = 200;

/** What each kind of call takes. A unit stands for about 300 bytes of JavaScript stack. */
export const enum Room {
  Native = 1,
  Interpreted = 2,
  /** Added to a call that goes through helper functions on its way. */
  Detour = Interpreted,
  /** Added to a call that counts as nesting. */
  Boundary = 6,
}

/** What a compiled function with this many registers takes. */
export function compiledRoom(registerCount: number): number {
  return 1 + (registerCount >> 4);
}

/** Longer argument lists stay in an array, and off the JavaScript stack. */
export const MAXIMUM_SPREAD_ARGUMENTS = 32;
