/** Strings become text nodes. The page builds everything this way, so a script's text is never read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, press: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.addEventListener("click", (event) => {
    // The second half of a double click would land on whatever the first has put in this place.
    if (event.detail <= 1) {
      press();
    }
  });
  return made;
}
