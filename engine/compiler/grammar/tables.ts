import { encodeSizeHint, LIST_BATCH, Opcode } from "../bytecode/opcodes.js";
import type { FunctionBuilder } from "../generator/function-builder.js";
import { ALL_VALUES, Form, Value } from "../generator/value.js";
import { Token } from "../source/token.js";
import { parseBracketedKey, parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";

const LARGEST_C_OPERAND = 511;

/** Parses a table constructor. List items gather in the registers above the table and are stored in batches. */
export function parseTable(parser: Parser): Value {
  const { builder, line } = parser;
  const creation = builder.emit(Opcode.NewTable, 0, 0, 0);
  const table = new Value(builder, Form.Floating, creation);
  const register = table.push();
  let items = 0;
  let storedItems = 0;
  let keyedFields = 0;
  // An item is held back until it is known whether it is the last, which alone may give several values.
  let held: Value | undefined;

  parser.advance();
  while (parser.token !== Token.CloseBrace) {
    if (held !== undefined) {
      held.push();
      held = undefined;
      if (items - storedItems === LIST_BATCH) {
        storeBatch(builder, register, storedItems, LIST_BATCH);
        storedItems = items;
      }
    }
    if (parser.token === Token.OpenBracket || (parser.token === Token.Name && parser.peek() === Token.Assign)) {
      parseKeyedField(parser, register);
      keyedFields++;
    } else {
      held = parseExpression(parser);
      items++;
    }
    if (!parser.accept(Token.Comma) && !parser.accept(Token.Semicolon)) break;
  }
  parser.expectClosing(Token.CloseBrace, Token.OpenBrace, line);

  if (held?.isOpen) {
    held.expand(ALL_VALUES);
    storeBatch(builder, register, storedItems, 0);
    items--;
  } else if (items > storedItems) {
    held?.push();
    storeBatch(builder, register, storedItems, items - storedItems);
  }
  builder.setB(creation, encodeSizeHint(items));
  builder.setC(creation, encodeSizeHint(keyedFields));
  return table;
}

function parseKeyedField(parser: Parser, table: number): void {
  const { builder } = parser;
  const { top } = builder;
  const key = parser.token === Token.Name ? Value.string(builder, parser.expectName()) : parseBracketedKey(parser);
  parser.expect(Token.Assign);
  builder.emit(Opcode.SetTable, table, key.toOperand(), parseExpression(parser).toOperand());
  builder.top = top;
}

/** A `count` of 0 stores everything up to the last result of an open value. */
function storeBatch(builder: FunctionBuilder, table: number, storedItems: number, count: number): void {
  const batch = storedItems / LIST_BATCH + 1;
  const fits = batch <= LARGEST_C_OPERAND;
  builder.emit(Opcode.SetList, table, count, fits ? batch : 0);
  if (!fits) builder.emitData(batch | 0);
  builder.top = table + 1;
}
