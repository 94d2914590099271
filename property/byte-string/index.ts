import type { NamedProperty } from "../named-property.js";
import { conversionProperties } from "./conversions.js";
import { operationProperties } from "./operations.js";
import { spanProperties } from "./spans.js";

/** Every `ByteString` operation against a plain array model. The property of streams is asynchronous. */
export function byteStringProperties(): NamedProperty[] {
  return [...spanProperties(), ...operationProperties(), ...conversionProperties()];
}
