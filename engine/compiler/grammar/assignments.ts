import { MAX_NESTING } from "../bytecode/limits.js";
import { Opcode } from "../bytecode/opcodes.js";
import type { FunctionBuilder } from "../generator/function-builder.js";
import { Form, Value } from "../generator/value.js";
import { Token } from "../source/token.js";
import { parseChain, parseExpressionList, parseNamedField, parseVariable, type ValueList } from "./expressions.js";
import { parseFunction } from "./functions.js";
import type { Parser } from "./parser.js";

/** Parses the rest of an assignment whose first target has been read. */
export function parseAssignment(parser: Parser, first: Value): void {
  const { builder } = parser;
  const targets = [first];
  for (let target = first; ; targets.push(target)) {
    if (!target.isAssignable) throw parser.errorAtToken("syntax error");
    if (!parser.accept(Token.Comma)) break;
    target = parseChain(parser);
    if (target.form === Form.Local) preserveLocal(builder, target.index, targets);
    const limit = MAX_NESTING - parser.depth;
    if (targets.length > limit) throw builder.limitError(limit, "variables in assignment");
  }
  parser.expect(Token.Assign);

  const values = parseExpressionList(parser);
  let waiting = targets.length;
  if (values.count === waiting) {
    if (values.last.isOpen) values.last.fetch();
    targets[--waiting].assign(values.last);
  } else {
    pushAdjusted(values, waiting);
    builder.top -= Math.max(values.count - waiting, 0);
  }
  while (waiting > 0) targets[--waiting].assign(new Value(builder, Form.Register, builder.top - 1));
}

/** Targets are assigned from right to left, so earlier ones that index with a local need a copy of its old value. */
function preserveLocal(builder: FunctionBuilder, local: number, earlierTargets: readonly Value[]): void {
  const users = earlierTargets.filter(
    ({ form, index, key }) => form === Form.Field && (index === local || key === local),
  );
  if (users.length === 0) return;
  for (const field of users) {
    if (field.index === local) field.index = builder.top;
    if (field.key === local) field.key = builder.top;
  }
  builder.emit(Opcode.Move, builder.top, local, 0);
  builder.reserve(1);
}

/** Pushes the last of a list, and makes up any shortfall from `wanted` with further results or nils. */
export function pushAdjusted({ count, last }: ValueList, wanted: number): void {
  const missing = wanted - count;
  if (last.isOpen) {
    last.expand(Math.max(missing + 1, 0));
    if (missing > 0) last.owner.reserve(missing);
  } else {
    last.push();
    if (missing > 0) pushNils(last.owner, missing);
  }
}

function pushNils(builder: FunctionBuilder, count: number): void {
  builder.emitNils(builder.reserve(count), count, builder.localCount);
}

/** Parses what follows `local`. */
export function parseLocal(parser: Parser): void {
  if (parser.accept(Token.Function)) return parseLocalFunction(parser);
  const { builder } = parser;
  let count = 0;
  do {
    builder.declareLocal(parser.expectName());
    count++;
  } while (parser.accept(Token.Comma));
  if (parser.accept(Token.Assign)) pushAdjusted(parseExpressionList(parser), count);
  else pushNils(builder, count);
  builder.activateLocals(count);
}

function parseLocalFunction(parser: Parser): void {
  const { builder } = parser;
  builder.declareLocal(parser.expectName());
  const target = new Value(builder, Form.Local, builder.reserve(1));
  builder.activateLocals(1);
  target.assign(parseFunction(parser, parser.line, false));
  builder.restartNewestLocal();
}

/** Parses what follows `function` at the start of a statement. */
export function parseNamedFunction(parser: Parser, line: number): void {
  const target = parseVariable(parser);
  while (parser.token === Token.Dot) parseNamedField(parser, target);
  const isMethod = parser.token === Token.Colon;
  if (isMethod) parseNamedField(parser, target);
  target.assign(parseFunction(parser, line, isMethod));
  parser.builder.setLastLine(line);
}
