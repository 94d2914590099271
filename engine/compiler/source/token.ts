/** A token of one byte, valid or not, is that byte's value. Longer tokens follow from 256. */
export const enum Token {
  Hash = 35,
  Percent = 37,
  OpenParenthesis = 40,
  CloseParenthesis = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Assign = 61,
  Greater = 62,
  OpenBracket = 91,
  CloseBracket = 93,
  Caret = 94,
  OpenBrace = 123,
  CloseBrace = 125,
  Tilde = 126,

  And = 256,
  Break,
  Do,
  Else,
  ElseIf,
  End,
  False,
  For,
  Function,
  If,
  In,
  Local,
  Nil,
  Not,
  Or,
  Repeat,
  Return,
  Then,
  True,
  Until,
  While,

  Concat,
  Ellipsis,
  Equal,
  GreaterOrEqual,
  LessOrEqual,
  NotEqual,
  Number,
  Name,
  String,
  EndOfSource,
}

/** In the order of `Token`, from `And`. */
const SPELLINGS = (
  "and break do else elseif end false for function if in local nil not or repeat return then true until while " +
  ".. ... == >= <= ~= <number> <name> <string> <eof>"
).split(" ");

export const KEYWORDS: ReadonlyMap<string, Token> = new Map(
  SPELLINGS.slice(0, Token.While - Token.And + 1).map((word, index) => [word, Token.And + index]),
);

/** How messages show a kind of token. */
export function spell(token: number): string {
  if (token >= Token.And) return SPELLINGS[token - Token.And];
  return token < 32 || token === 127 ? `char(${token})` : String.fromCharCode(token);
}
