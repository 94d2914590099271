import { MAX_NESTING } from "../bytecode/limits.js";
import { FunctionBuilder } from "../generator/function-builder.js";
import { Lexer } from "../source/lexer.js";
import { spell, Token } from "../source/token.js";

/** What the grammar's rules share: the tokens, the function that they write code for, and the depth of nesting. */
export class Parser extends Lexer {
  builder: FunctionBuilder = new FunctionBuilder(this, undefined, 0);
  depth: number;

  constructor(source: string, chunkName: string, depth: number) {
    super(source, chunkName);
    this.depth = depth;
  }

  /** Passes the current token if it is the given one. */
  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: Token): void {
    if (!this.accept(token)) throw this.errorAtToken(`'${spell(token)}' expected`);
  }

  expectName(): string {
    const { text } = this;
    this.expect(Token.Name);
    return text;
  }

  /** Expects the token that closes a construct. The error names the opening token if that is on another line. */
  expectClosing(closing: Token, opening: Token, openingLine: number): void {
    if (this.token !== closing && openingLine !== this.line) {
      throw this.errorAtToken(`'${spell(closing)}' expected (to close '${spell(opening)}' at line ${openingLine})`);
    }
    this.expect(closing);
  }

  /** Every cycle in the grammar passes through here, which bounds the depth of the JavaScript stack. */
  descend(): void {
    if (++this.depth > MAX_NESTING) throw this.error("chunk has too many syntax levels");
  }

  ascend(): void {
    this.depth--;
  }
}
