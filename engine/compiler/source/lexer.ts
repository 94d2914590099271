import { parseNumeral } from "../../bytes/numbers/number-text.js";
import { beforeNul, syntaxErrorSource } from "./chunk-name.js";
import { CompileError } from "./compile-error.js";
import { KEYWORDS, spell, Token } from "./token.js";

const enum Byte {
  None = -1,
  Nul = 0,
  Tab = 9,
  LineFeed = 10,
  VerticalTab = 11,
  FormFeed = 12,
  CarriageReturn = 13,
  Space = 32,
  DoubleQuote = 34,
  SingleQuote = 39,
  Zero = 48,
  Nine = 57,
  UpperE = 69,
  Backslash = 92,
  Underscore = 95,
  LowerA = 97,
  LowerE = 101,
  LowerZ = 122,
}

const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

const BYTES_PER_REPORT = 1 << 14;

const isDigit = (byte: number): boolean => byte >= Byte.Zero && byte <= Byte.Nine;
const isLetter = (byte: number): boolean =>
  ((byte | 32) >= Byte.LowerA && (byte | 32) <= Byte.LowerZ) || byte === Byte.Underscore;
const isLineBreak = (byte: number): boolean => byte === Byte.LineFeed || byte === Byte.CarriageReturn;

/** Cuts source text into tokens, one at a time, and words the errors that point into it. */
export class Lexer {
  /** A `Token`, or the value of a byte that starts none. */
  token: number = Token.EndOfSource;
  /** The value of the current name or string. */
  text = "";
  /** The value of the current number. */
  number = 0;
  /** The line that scanning has reached: where the current token ends, or the one after it once that was peeked at. */
  line = 1;
  /** What `line` was before the current token became current. Instructions are stamped with it. */
  previousLine = 1;

  private readonly source: string;
  readonly chunkName: string;
  private position = 0;
  private tokenStart = 0;
  private peekedLine = 0;
  private nextReport = BYTES_PER_REPORT;
  /** Called now and then in a long source. What it throws ends the compilation. */
  onProgress: (() => void) | undefined = undefined;

  constructor(source: string, chunkName: string) {
    this.source = source;
    this.chunkName = chunkName;
  }

  advance(): void {
    if (this.position > this.nextReport) {
      this.nextReport = this.position + BYTES_PER_REPORT;
      this.onProgress?.();
    }
    this.previousLine = this.line;
    if (this.peekedLine !== 0) {
      this.line = this.peekedLine;
      this.peekedLine = 0;
    }
    this.token = this.scan();
  }

  /** The token after the current name. It moves `line` on, which shows in the reference's line numbers. */
  peek(): number {
    const { position, tokenStart, text, line } = this;
    const next = this.scan();
    this.position = position;
    this.tokenStart = tokenStart;
    this.text = text;
    this.peekedLine = line;
    return next;
  }

  /** An error at the current line that quotes the current token. */
  errorAtToken(message: string): CompileError {
    return this.error(message, this.token === Byte.Nul ? undefined : this.quoteToken());
  }

  /** An error at the current line, which quotes `near` if that is given. */
  error(message: string, near?: string): CompileError {
    const place = near === undefined ? "" : ` near '${beforeNul(near)}'`;
    return new CompileError(`${syntaxErrorSource(this.chunkName)}:${this.line}: ${message}${place}`, this.line);
  }

  private quoteToken(): string {
    const { source, token, tokenStart, position } = this;
    if (token === Token.Name || token === Token.Number) return source.slice(tokenStart, position);
    if (token !== Token.String) return spell(token);
    const delimiter = source[tokenStart] === "[" ? this.countEquals(tokenStart + 1) + 2 : 1;
    return source.slice(tokenStart, tokenStart + delimiter) + this.text + source.slice(position - delimiter, position);
  }

  private byteAt(position: number): number {
    return position < this.source.length ? this.source.charCodeAt(position) : Byte.None;
  }

  private scan(): number {
    let position = this.position;
    for (;;) {
      const byte = this.byteAt(position);
      if (byte === Byte.Space || byte === Byte.Tab || byte === Byte.VerticalTab || byte === Byte.FormFeed) position++;
      else if (isLineBreak(byte)) position = this.passLineBreak(position);
      else if (byte === Token.Minus && this.byteAt(position + 1) === Token.Minus) position = this.passComment(position);
      else return this.scanToken(position, byte);
    }
  }

  private scanToken(start: number, byte: number): number {
    this.tokenStart = start;
    if (isLetter(byte)) return this.scanWord(start);
    if (isDigit(byte)) return this.scanNumber(start);
    this.position = start + 1;
    switch (byte) {
      case Byte.None:
        this.position = start;
        return Token.EndOfSource;
      case Byte.DoubleQuote:
      case Byte.SingleQuote:
        return this.scanQuoted(start, byte);
      case Token.OpenBracket:
        return this.scanBracket(start);
      case Token.Dot:
        if (this.takeOrNul(Token.Dot, Token.Dot)) {
          return this.takeOrNul(Token.Dot, Token.Dot) ? Token.Ellipsis : Token.Concat;
        }
        return isDigit(this.byteAt(start + 1)) ? this.scanNumber(start) : Token.Dot;
      case Token.Assign:
        return this.takeEqualsSign() ? Token.Equal : byte;
      case Token.Less:
        return this.takeEqualsSign() ? Token.LessOrEqual : byte;
      case Token.Greater:
        return this.takeEqualsSign() ? Token.GreaterOrEqual : byte;
      case Token.Tilde:
        return this.takeEqualsSign() ? Token.NotEqual : byte;
      default:
        return byte;
    }
  }

  private takeEqualsSign(): boolean {
    if (this.byteAt(this.position) !== Token.Assign) return false;
    this.position++;
    return true;
  }

  /** Takes either of two bytes. In these places the reference lets a NUL byte stand for them. */
  private takeOrNul(one: number, other: number): boolean {
    const byte = this.byteAt(this.position);
    if (byte !== one && byte !== other && byte !== Byte.Nul) return false;
    this.position++;
    return true;
  }

  /** CR LF and LF CR are one line break each. */
  private passLineBreak(position: number): number {
    this.line++;
    const next = this.byteAt(position + 1);
    return isLineBreak(next) && next !== this.byteAt(position) ? position + 2 : position + 1;
  }

  private passComment(start: number): number {
    let position = start + 2;
    if (this.byteAt(position) === Token.OpenBracket) {
      const level = this.countEquals(position + 1);
      if (this.byteAt(position + level + 1) === Token.OpenBracket) {
        return this.findLongClose(position + level + 2, level, "comment") + level + 2;
      }
    }
    const { source } = this;
    while (position < source.length && !isLineBreak(source.charCodeAt(position))) position++;
    return position;
  }

  private passWord(start: number): number {
    let position = start;
    for (let byte = this.byteAt(position); isLetter(byte) || isDigit(byte);) byte = this.byteAt(++position);
    return position;
  }

  private scanWord(start: number): Token {
    this.position = this.passWord(start + 1);
    const word = this.source.slice(start, this.position);
    this.text = word;
    return word.length > 8 || word.length < 2 ? Token.Name : (KEYWORDS.get(word) ?? Token.Name);
  }

  private scanNumber(start: number): Token {
    let position = start;
    let value = 0;
    let byte = this.byteAt(position);
    for (; isDigit(byte); byte = this.byteAt(++position)) value = value * 10 + (byte - Byte.Zero);
    const integerEnd = position;
    while (isDigit(byte) || byte === Token.Dot) byte = this.byteAt(++position);
    this.position = position;
    if (this.takeOrNul(Byte.LowerE, Byte.UpperE)) this.takeOrNul(Token.Plus, Token.Minus);
    this.position = this.passWord(this.position);
    // Up to 15 digits, the running sum is exact.
    if (this.position !== integerEnd || integerEnd - start > 15) {
      const numeral = beforeNul(this.source.slice(start, this.position));
      const parsed = parseNumeral(numeral);
      if (parsed === undefined) throw this.error("malformed number", numeral);
      value = parsed;
    }
    this.number = value;
    return Token.Number;
  }

  private scanQuoted(start: number, quote: number): Token {
    const { source } = this;
    this.text = "";
    let plainStart = start + 1;
    for (let position = plainStart; ;) {
      const byte = this.byteAt(position);
      if (byte === Byte.None) throw this.error("unfinished string", spell(Token.EndOfSource));
      if (byte !== quote && byte !== Byte.Backslash && !isLineBreak(byte)) {
        position++;
        continue;
      }
      this.text += source.slice(plainStart, position);
      if (byte === quote) {
        this.position = position + 1;
        return Token.String;
      }
      if (byte !== Byte.Backslash) throw this.error("unfinished string", source[start] + this.text);
      position = plainStart = this.appendEscape(position + 1);
    }
  }

  /** Adds the escape that follows a backslash to `text`, and returns where it ends. */
  private appendEscape(start: number): number {
    const byte = this.byteAt(start);
    if (byte === Byte.None) return start;
    if (isLineBreak(byte)) {
      this.text += "\n";
      return this.passLineBreak(start);
    }
    if (!isDigit(byte)) {
      const character = this.source[start];
      this.text += ESCAPES[character] ?? character;
      return start + 1;
    }
    let value = 0;
    let end = start;
    while (end < start + 3 && isDigit(this.byteAt(end))) value = value * 10 + (this.byteAt(end++) - Byte.Zero);
    if (value > 255) throw this.error("escape sequence too large", this.source[this.tokenStart] + this.text);
    this.text += String.fromCharCode(value);
    return end;
  }

  private countEquals(start: number): number {
    let position = start;
    while (this.byteAt(position) === Token.Assign) position++;
    return position - start;
  }

  private scanBracket(start: number): Token {
    const level = this.countEquals(start + 1);
    let bodyStart = start + level + 2;
    if (this.byteAt(bodyStart - 1) !== Token.OpenBracket) {
      if (level === 0) return Token.OpenBracket;
      throw this.error("invalid long string delimiter", this.source.slice(start, bodyStart - 1));
    }
    if (isLineBreak(this.byteAt(bodyStart))) bodyStart = this.passLineBreak(bodyStart);
    const bodyEnd = this.findLongClose(bodyStart, level, "string");
    const body = this.source.slice(bodyStart, bodyEnd);
    this.text = body.includes("\r") ? body.replace(/\r\n?|\n\r?/g, "\n") : body;
    this.position = bodyEnd + level + 2;
    return Token.String;
  }

  /** Finds where the closing bracket of the given level starts, counting lines on the way. */
  private findLongClose(start: number, level: number, subject: "string" | "comment"): number {
    for (let position = start; position < this.source.length;) {
      const byte = this.source.charCodeAt(position);
      if (isLineBreak(byte)) {
        position = this.passLineBreak(position);
        continue;
      }
      if (byte === Token.CloseBracket) {
        if (this.countEquals(position + 1) === level && this.byteAt(position + level + 1) === byte) return position;
      } else if (byte === Token.OpenBracket && level === 0 && this.byteAt(position + 1) === byte) {
        throw this.error("nesting of [[...]] is deprecated", "[");
      }
      position++;
    }
    throw this.error(`unfinished long ${subject}`, spell(Token.EndOfSource));
  }
}
