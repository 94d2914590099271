import { conversionProperties } from "./byte-string-conversions.js";
import { operationProperties } from "./byte-string-operations.js";
import { spanProperties } from "./byte-string-spans.js";
import type { NamedProperty } from "./named-property.js";

/** Every `ByteString` operation against a plain array model. The property of streams is asynchronous. */
export function byteStringProperties(): NamedProperty[] {
  return [...spanProperties(), ...operationProperties(), ...conversionProperties()];
}
