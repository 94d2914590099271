import { Opcode } from "../bytecode/opcodes.js";
import { VarargFlag } from "../bytecode/prototype.js";
import { applyUnary, BINARY_OPERATORS, UNARY_PRECEDENCE } from "../generator/operators.js";
import { ALL_VALUES, Form, Value } from "../generator/value.js";
import { Token } from "../source/token.js";
import { parseFunction } from "./functions.js";
import type { Parser } from "./parser.js";
import { parseTable } from "./tables.js";

/** A list of expressions. All but the last are already in consecutive registers. */
export interface ValueList {
  readonly count: number;
  readonly last: Value;
}

export function parseExpressionList(parser: Parser): ValueList {
  let last = parseExpression(parser);
  let count = 1;
  for (; parser.accept(Token.Comma); count++) {
    last.push();
    last = parseExpression(parser);
  }
  return { count, last };
}

/** Parses an expression, up to the first operator whose precedence is not above `floor`. */
export function parseExpression(parser: Parser, floor = 0): Value {
  parser.descend();
  const { token } = parser;
  let value: Value;
  if (token === Token.Not || token === Token.Minus || token === Token.Hash) {
    parser.advance();
    value = parseExpression(parser, UNARY_PRECEDENCE);
    applyUnary(token, value);
  } else {
    value = parseOperand(parser);
  }
  for (;;) {
    const operator = BINARY_OPERATORS.get(parser.token);
    if (operator === undefined || operator.precedence <= floor) break;
    parser.advance();
    operator.prepare(value);
    value = operator.apply(value, parseExpression(parser, operator.rightPrecedence));
  }
  parser.ascend();
  return value;
}

function parseOperand(parser: Parser): Value {
  const { builder, token } = parser;
  let value: Value;
  switch (token) {
    case Token.Number:
      value = Value.literal(builder, parser.number);
      break;
    case Token.String:
      value = Value.string(builder, parser.text);
      break;
    case Token.Nil:
      value = Value.literal(builder, undefined);
      break;
    case Token.True:
    case Token.False:
      value = Value.literal(builder, token === Token.True);
      break;
    case Token.Ellipsis:
      if (builder.varargFlags === 0) throw parser.errorAtToken("cannot use '...' outside a vararg function");
      builder.varargFlags &= ~VarargFlag.NeedsArg;
      value = new Value(builder, Form.Vararg, builder.emit(Opcode.Vararg, 0, 1, 0));
      break;
    case Token.OpenBrace:
      return parseTable(parser);
    case Token.Function:
      parser.advance();
      return parseFunction(parser, parser.line, false);
    default:
      return parseChain(parser);
  }
  parser.advance();
  return value;
}

/** Parses a name or a parenthesised expression, with all the fields and calls that follow it. */
export function parseChain(parser: Parser): Value {
  const value = parser.token === Token.Name ? parseVariable(parser) : parseParenthesised(parser);
  for (;;) {
    switch (parser.token) {
      case Token.Dot:
        parseNamedField(parser, value);
        break;
      case Token.OpenBracket:
        value.toRegister();
        value.select(parseBracketedKey(parser));
        break;
      case Token.Colon:
        parseCall(parser, value, parseMethod(parser, value));
        break;
      case Token.OpenParenthesis:
      case Token.OpenBrace:
      case Token.String:
        parseCall(parser, value, value.push());
        break;
      default:
        return value;
    }
  }
}

export function parseVariable(parser: Parser): Value {
  const { builder } = parser;
  const name = parser.expectName();
  const register = builder.findLocal(name);
  if (register >= 0) return new Value(builder, Form.Local, register);
  const upvalue = builder.findUpvalue(name);
  if (upvalue >= 0) return new Value(builder, Form.Upvalue, upvalue);
  return new Value(builder, Form.Global, builder.constant(name));
}

function parseParenthesised(parser: Parser): Value {
  const { line } = parser;
  if (!parser.accept(Token.OpenParenthesis)) throw parser.errorAtToken("unexpected symbol");
  const value = parseExpression(parser);
  parser.expectClosing(Token.CloseParenthesis, Token.OpenParenthesis, line);
  value.fetch();
  return value;
}

/** Passes a dot or colon and a name, and turns `table` into that field. */
export function parseNamedField(parser: Parser, table: Value): void {
  table.toRegister();
  parser.advance();
  table.select(Value.string(parser.builder, parser.expectName()));
}

export function parseBracketedKey(parser: Parser): Value {
  parser.advance();
  const key = parseExpression(parser);
  key.converge();
  parser.expect(Token.CloseBracket);
  return key;
}

/** Parses `:name`, and returns the register that gets the method. The receiver goes in the next one. */
function parseMethod(parser: Parser, receiver: Value): number {
  const { builder } = parser;
  parser.advance();
  const name = Value.string(builder, parser.expectName());
  const register = receiver.toRegister();
  receiver.release();
  const base = builder.reserve(2);
  builder.emit(Opcode.Self, base, register, name.toOperand());
  name.release();
  return base;
}

/** Parses the arguments for the function in register `base`, and turns `callee` into the call. */
function parseCall(parser: Parser, callee: Value, base: number): void {
  const { builder, line } = parser;
  const last = parseArguments(parser);
  const isOpen = last !== undefined && last.isOpen;
  if (!isOpen) last?.push();
  callee.become(Form.Call, builder.emit(Opcode.Call, base, isOpen ? 0 : builder.top - base, 2));
  builder.setLastLine(line);
  builder.top = base + 1;
}

/** Pushes every argument but the last, which it returns. */
function parseArguments(parser: Parser): Value | undefined {
  const { token, line } = parser;
  if (token === Token.String || token === Token.OpenBrace) return parseOperand(parser);
  if (token !== Token.OpenParenthesis) throw parser.errorAtToken("function arguments expected");
  if (line !== parser.previousLine) throw parser.errorAtToken("ambiguous syntax (function call x new statement)");
  parser.advance();
  if (parser.accept(Token.CloseParenthesis)) return undefined;
  const { last } = parseExpressionList(parser);
  if (last.isOpen) last.expand(ALL_VALUES);
  parser.expectClosing(Token.CloseParenthesis, Token.OpenParenthesis, line);
  return last;
}
