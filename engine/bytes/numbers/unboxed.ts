/**
 * The same number, in V8's unboxed form if it is a small integer. `**`, a typed array and a field that has held a
 * fraction all give boxed numbers. One of those turns each field that it reaches into a boxed one, in every object of
 * the class, and each sum that it reaches into floating point.
 */
export function unboxed(value: number): number {
  const integer = value | 0;
  return integer === value && (integer !== 0 || 1 / value > 0) ? integer : value;
}
