export interface BorrowedStyle {
  readonly set: (properties: Record<string, string>) => void;
  readonly restore: () => void;
}

/** Sets inline styles on an element that belongs to someone else, and can put theirs back. */
export function borrowStyle(element: HTMLElement): BorrowedStyle {
  const { style } = element;
  const hadAttribute = element.hasAttribute('style');
  const borrowed = new Map<string, { theirs: string; ours: string }>();
  return {
    set(properties) {
      for (const [name, value] of Object.entries(properties)) {
        const current = style.getPropertyValue(name);
        const entry = borrowed.get(name);
        const theirs = entry?.ours === current ? entry.theirs : current;
        style.setProperty(name, value || theirs);
        borrowed.set(name, { theirs, ours: style.getPropertyValue(name) });
      }
    },
    restore() {
      for (const [name, { theirs, ours }] of borrowed) {
        if (style.getPropertyValue(name) === ours) style.setProperty(name, theirs);
      }
      borrowed.clear();
      if (!hadAttribute && element.getAttribute('style') === '') element.removeAttribute('style');
    },
  };
}
