// Tells the error texts that the implementation words from those that a script does.

const LEADING_POSITIONS = /^(?:[^\n]*?:\d+: )+/;
const TRAILING_POSITIONS = /(?:(?:\[string "[^\n]*"\]|\S+):\d+: )+$/;
/** A string is compared with the latest texts only, which bounds the work for a case that raises thousands. */
const REMEMBERED = 300;
/** A shorter part of a message, or a single word, is as likely to be something else. */
const SHORTEST_PART = 8;

function withoutPositions(message: string): string {
  return message.replace(LEADING_POSITIONS, "");
}

export class ErrorTexts {
  private readonly own = new Set<string>();
  private readonly messages: { whole: string; body: string }[] = [];

  /** A text that the script raises. The engine may raise it again, with more positions. */
  noteOwn(text: string): void {
    this.own.add(withoutPositions(text));
  }

  noteMessage(whole: string): void {
    const body = withoutPositions(whole);
    if (body === "" || this.own.has(body) || this.messages.at(-1)?.whole === whole) return;
    if (this.messages.push({ whole, body }) > REMEMBERED) this.messages.shift();
  }

  get bodies(): string[] {
    return [...new Set(this.messages.map(({ body }) => body))];
  }

  /** If `actual` holds a message or is a part of one: the script's own text before and after that. */
  findOwnText(actual: string): [before: string, after: string] | undefined {
    const held = this.messages.filter(({ body }) => actual.includes(body));
    if (held.length === 0) {
      const mayBePart = actual.length >= SHORTEST_PART && actual.trim().includes(" ");
      const isPart = mayBePart && this.messages.some(({ whole }) => whole.includes(actual));
      return isPart && !this.own.has(withoutPositions(actual)) ? ["", ""] : undefined;
    }
    const start = Math.min(...held.map(({ body }) => actual.indexOf(body)));
    const end = Math.max(...held.map(({ body }) => actual.lastIndexOf(body) + body.length));
    const isWhole = held.some(({ whole }) => actual.startsWith(whole));
    const before = isWhole ? "" : actual.slice(0, start).replace(TRAILING_POSITIONS, "");
    const after = actual.startsWith("\nstack traceback:", end) ? "" : actual.slice(end);
    return [before, after];
  }
}
