// A browser that translates a page takes each text node out, and puts a `<font>` in its place. React
// then changes, removes or inserts before a node that is gone. Only an element's sole text is safe,
// since React writes that through the element.
import { Children, Fragment, isValidElement, type ReactNode } from 'react';

const NO_BOX = { display: 'contents' } as const;

function joinTexts(children: ReactNode): ReactNode[] {
  const joined: ReactNode[] = [];
  for (const child of Children.toArray(children)) {
    const last = joined.at(-1);
    if (typeof child === 'object') joined.push(child);
    else if (typeof last === 'string') joined[joined.length - 1] = `${last}${child}`;
    else joined.push(String(child));
  }
  return joined;
}

/** The same children, with each text in an element of its own that changes no layout. */
export function wrapTexts(children: ReactNode): ReactNode[] {
  return joinTexts(children).map((child, index) => {
    if (typeof child === 'string') {
      return (
        <span key={index} style={NO_BOX}>
          {child}
        </span>
      );
    }
    const isFragment = isValidElement<{ children?: ReactNode }>(child) && child.type === Fragment;
    return isFragment ? (
      <Fragment key={child.key}>{wrapTexts(child.props.children)}</Fragment>
    ) : (
      child
    );
  });
}

/** The text of children that are nothing else. */
export function soleTextOf(children: ReactNode): string | undefined {
  const [first, ...rest] = joinTexts(children);
  return typeof first === 'string' && !rest.length ? first : undefined;
}
