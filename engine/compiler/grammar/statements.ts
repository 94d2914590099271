import { Opcode } from "../bytecode/opcodes.js";
import type { Jumps } from "../generator/assembler.js";
import { ALL_VALUES, Form } from "../generator/value.js";
import { Token } from "../source/token.js";
import { parseAssignment, parseLocal, parseNamedFunction } from "./assignments.js";
import { parseChain, parseExpression, parseExpressionList } from "./expressions.js";
import { parseFor, parseRepeat, parseWhile } from "./loops.js";
import type { Parser } from "./parser.js";

function endsBlock(token: Token): boolean {
  return (
    token === Token.End ||
    token === Token.Else ||
    token === Token.ElseIf ||
    token === Token.Until ||
    token === Token.EndOfSource
  );
}

/** Parses statements in the current scope, up to the end of the block or a statement that must be its last. */
export function parseStatements(parser: Parser): void {
  const { builder } = parser;
  parser.descend();
  while (!endsBlock(parser.token)) {
    const isLast = parser.token === Token.Return || parser.token === Token.Break;
    parseStatement(parser);
    parser.accept(Token.Semicolon);
    builder.top = builder.localCount;
    if (isLast) break;
  }
  parser.ascend();
}

/** Parses statements in a scope of their own. */
export function parseBlock(parser: Parser): void {
  const block = parser.builder.openBlock(false);
  parseStatements(parser);
  parser.builder.closeBlock(block);
}

/** Parses an expression that is only tested, and returns the jumps taken when it is false. */
export function parseCondition(parser: Parser): Jumps {
  const value = parseExpression(parser);
  if (value.form === Form.Literal) value.literal ??= false;
  value.continueIf(true);
  return value.falseExits;
}

function parseStatement(parser: Parser): void {
  const { line } = parser;
  if (parser.token === Token.Name) parseCallOrAssignment(parser);
  else if (parser.accept(Token.Local)) parseLocal(parser);
  else if (parser.accept(Token.If)) parseIf(parser, line);
  else if (parser.accept(Token.Return)) parseReturn(parser);
  else if (parser.accept(Token.Function)) parseNamedFunction(parser, line);
  else if (parser.accept(Token.For)) parseFor(parser, line);
  else if (parser.accept(Token.While)) parseWhile(parser, line);
  else if (parser.accept(Token.Repeat)) parseRepeat(parser, line);
  else if (parser.accept(Token.Break)) parser.builder.emitBreak();
  else if (parser.accept(Token.Do)) parseDo(parser, line);
  else parseCallOrAssignment(parser);
}

function parseCallOrAssignment(parser: Parser): void {
  const value = parseChain(parser);
  if (value.form === Form.Call) value.expand(0);
  else parseAssignment(parser, value);
}

function parseDo(parser: Parser, line: number): void {
  parseBlock(parser);
  parser.expectClosing(Token.End, Token.Do, line);
}

function parseIf(parser: Parser, line: number): void {
  const { builder } = parser;
  let toEnd: Jumps;
  for (;;) {
    const toNextBranch = parseCondition(parser);
    parser.expect(Token.Then);
    parseBlock(parser);
    const { token } = parser;
    if (token !== Token.ElseIf && token !== Token.Else) {
      toEnd = builder.join(toEnd, toNextBranch);
      break;
    }
    toEnd = builder.join(toEnd, builder.jump());
    builder.land(toNextBranch);
    parser.advance();
    if (token === Token.Else) {
      parseBlock(parser);
      break;
    }
  }
  builder.land(toEnd);
  parser.expectClosing(Token.End, Token.If, line);
}

function parseReturn(parser: Parser): void {
  const { builder } = parser;
  if (endsBlock(parser.token) || parser.token === Token.Semicolon) {
    builder.emit(Opcode.Return, 0, 1, 0);
    return;
  }
  const { count, last } = parseExpressionList(parser);
  if (last.isOpen) {
    last.expand(ALL_VALUES);
    if (count === 1 && last.form === Form.Call) builder.setOpcode(last.index, Opcode.TailCall);
    builder.emit(Opcode.Return, builder.localCount, 0, 0);
  } else if (count === 1) {
    builder.emit(Opcode.Return, last.toRegister(), 2, 0);
  } else {
    last.push();
    builder.emit(Opcode.Return, builder.localCount, count + 1, 0);
  }
}
