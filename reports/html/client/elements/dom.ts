// The page is built from nodes and never from markup, so text from a result cannot become an element.

export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat()) if (child) node.append(child);
  return node;
}

export function button(
  attributes: Record<string, string>,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const node = element("button", { type: "button", ...attributes }, children);
  node.addEventListener("click", onClick);
  return node;
}

export function externalLink(address: string, ...children: Child[]): HTMLAnchorElement {
  return element("a", { href: address, target: "_blank", rel: "noreferrer" }, children);
}

/** Text for screen readers alone. */
export function spoken(text: string): HTMLElement {
  return element("span", { class: "spoken" }, text);
}

/** Moves both the view and the keyboard to a panel. */
export function goToPanel(id: string): void {
  const heading = document.getElementById(id);
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}
