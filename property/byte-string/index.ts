import { conversionProperties } from "./conversions.js";
import { operationProperties } from "./operations.js";
import { spanProperties } from "./spans.js";
import type { NamedProperty } from "../named-property.js";

/** Every `ByteString` operation against a plain array model. The property of streams is asynchronous. */
export function byteStringProperties(): NamedProperty[] {
  return [...spanProperties(), ...operationProperties(), ...conversionProperties()];
}
