import { type Prototype, VarargFlag } from "../bytecode/prototype.js";
import { FunctionBuilder } from "../generator/function-builder.js";
import { Form, Value } from "../generator/value.js";
import { Token } from "../source/token.js";
import type { Parser } from "./parser.js";
import { parseStatements } from "./statements.js";

export function parseMainFunction(parser: Parser): Prototype {
  parser.builder.varargFlags = VarargFlag.IsVararg;
  parser.advance();
  parseStatements(parser);
  if (parser.token !== Token.EndOfSource) throw parser.errorAtToken("'<eof>' expected");
  return parser.builder.finish(parser.chunkName, 0);
}

/** Parses a function from its parameter list to its `end`, and gives its closure. */
export function parseFunction(parser: Parser, line: number, isMethod: boolean): Value {
  const outer = parser.builder;
  const inner = new FunctionBuilder(parser, outer, line);
  parser.builder = inner;
  parseParameters(parser, isMethod);
  parseStatements(parser);
  const lastLine = parser.line;
  parser.expectClosing(Token.End, Token.Function, line);
  parser.builder = outer;
  return new Value(outer, Form.Floating, outer.emitClosure(inner, inner.finish(parser.chunkName, lastLine)));
}

function parseParameters(parser: Parser, isMethod: boolean): void {
  const { builder } = parser;
  parser.expect(Token.OpenParenthesis);
  if (isMethod) {
    builder.declareLocal("self");
    builder.parameterCount++;
  }
  if (parser.token !== Token.CloseParenthesis) {
    do {
      if (parser.accept(Token.Ellipsis)) {
        builder.declareLocal("arg");
        builder.varargFlags = VarargFlag.HasArg | VarargFlag.IsVararg | VarargFlag.NeedsArg;
        break;
      }
      if (parser.token !== Token.Name) throw parser.errorAtToken("<name> or '...' expected");
      builder.declareLocal(parser.expectName());
      builder.parameterCount++;
    } while (parser.accept(Token.Comma));
  }
  builder.activateLocals(builder.parameterCount + (builder.varargFlags === 0 ? 0 : 1));
  builder.reserve(builder.localCount);
  parser.expect(Token.CloseParenthesis);
}
