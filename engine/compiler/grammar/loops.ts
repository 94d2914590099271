// Each rule starts after its keyword; `line` is where that keyword stood.
import { Opcode } from "../bytecode/opcodes.js";
import { Value } from "../generator/value.js";
import { Token } from "../source/token.js";
import { pushAdjusted } from "./assignments.js";
import { parseExpression, parseExpressionList } from "./expressions.js";
import type { Parser } from "./parser.js";
import { parseBlock, parseCondition, parseStatements } from "./statements.js";

/** A `for` loop keeps its state in three hidden locals, just below its variables. */
const HIDDEN_LOCALS = 3;

export function parseWhile(parser: Parser, line: number): void {
  const { builder } = parser;
  const start = builder.label();
  const exits = parseCondition(parser);
  const loop = builder.openBlock(true);
  parser.expect(Token.Do);
  parseBlock(parser);
  builder.sendBack(builder.jump(), start);
  parser.expectClosing(Token.End, Token.While, line);
  builder.closeBlock(loop);
  builder.land(exits);
}

export function parseRepeat(parser: Parser, line: number): void {
  const { builder } = parser;
  const start = builder.label();
  const loop = builder.openBlock(true);
  const body = builder.openBlock(false);
  parseStatements(parser);
  parser.expectClosing(Token.Until, Token.Repeat, line);
  const repeats = parseCondition(parser);
  if (body.captured) {
    // The condition sees the body's locals, so each of its outcomes has to close them afterwards.
    builder.emitBreak();
    builder.land(repeats);
  }
  builder.closeBlock(body);
  builder.sendBack(body.captured ? builder.jump() : repeats, start);
  builder.closeBlock(loop);
}

export function parseFor(parser: Parser, line: number): void {
  const loop = parser.builder.openBlock(true);
  const name = parser.expectName();
  if (parser.token === Token.Assign) parseNumericFor(parser, name, line);
  else if (parser.token === Token.Comma || parser.token === Token.In) parseGenericFor(parser, name);
  else throw parser.errorAtToken("'=' or 'in' expected");
  parser.expectClosing(Token.End, Token.For, line);
  parser.builder.closeBlock(loop);
}

function parseNumericFor(parser: Parser, name: string, line: number): void {
  const { builder } = parser;
  const base = builder.top;
  for (const local of ["(for index)", "(for limit)", "(for step)", name]) builder.declareLocal(local);
  parser.advance();
  parseExpression(parser).push();
  parser.expect(Token.Comma);
  parseExpression(parser).push();
  (parser.accept(Token.Comma) ? parseExpression(parser) : Value.literal(builder, 1)).push();
  builder.activateLocals(HIDDEN_LOCALS);
  parser.expect(Token.Do);

  const entry = builder.loopJump(Opcode.ForPrepare, base);
  parseForBody(parser, 1);
  builder.land(entry);
  const repeat = builder.loopJump(Opcode.ForLoop, base);
  builder.setLastLine(line);
  builder.sendBack(repeat, entry.pc + 1);
}

function parseGenericFor(parser: Parser, firstName: string): void {
  const { builder } = parser;
  const base = builder.top;
  for (const local of ["(for generator)", "(for state)", "(for control)", firstName]) builder.declareLocal(local);
  let variables = 1;
  for (; parser.accept(Token.Comma); variables++) builder.declareLocal(parser.expectName());
  parser.expect(Token.In);
  const { line } = parser;
  pushAdjusted(parseExpressionList(parser), HIDDEN_LOCALS);
  // The iterator is called on a copy of the hidden locals.
  builder.needRegisters(HIDDEN_LOCALS);
  builder.activateLocals(HIDDEN_LOCALS);
  parser.expect(Token.Do);

  const entry = builder.jump();
  parseForBody(parser, variables);
  builder.land(entry);
  builder.emit(Opcode.GenericForLoop, base, 0, variables);
  builder.setLastLine(line);
  builder.sendBack(builder.jump(), entry.pc + 1);
}

function parseForBody(parser: Parser, variables: number): void {
  const { builder } = parser;
  const scope = builder.openBlock(false);
  builder.activateLocals(variables);
  builder.reserve(variables);
  parseBlock(parser);
  builder.closeBlock(scope);
}
