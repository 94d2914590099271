// Results may come from anywhere, so every renderer passes their text through here before quoting it for its format.

/** Controls, line separators, marks that reorder text, halves of surrogate pairs and what XML forbids. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}\u2028\u2029\ufeff]/gu;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0)!;
  if (code > 0xff) return `\\u{${code.toString(16).toUpperCase()}}`;
  return SHORT_ESCAPES[character] ?? `\\${String(code).padStart(3, "0")}`;
}

/** One line on which every character shows itself. Text whose bytes are escaped already is unchanged. */
export function visible(text: string): string {
  return text.replace(UNSAFE, escapeCharacter);
}

/** Like `visible`, but keeps line breaks and tabs. */
export function visibleSource(text: string): string {
  return text.replace(UNSAFE, (character) => ("\n\t".includes(character) ? character : escapeCharacter(character)));
}

/** For XML, SVG and HTML, between tags or in an attribute. */
export function escapeMarkup(text: string): string {
  return visibleSource(text).replace(/[&<>"']/g, (character) => MARKUP_ENTITIES[character]);
}

const MARKUP_ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
