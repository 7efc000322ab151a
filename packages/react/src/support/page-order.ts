export const comesBefore = (first: Node, second: Node): boolean =>
  !!(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);

/** Elements of different trees have no order, and keep the one that they are given in. */
export const inPageOrder = <Each extends Element>(elements: readonly Each[]): Each[] =>
  [...elements].sort((first, second) => {
    if (first.getRootNode() !== second.getRootNode()) return 0;
    return comesBefore(first, second) ? -1 : 1;
  });
