// Files that are dropped on a field, or pasted into it.
import type { FileOffer } from '@fieldwright/core/internal';
import { hasFocusWithin } from '../support/element.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';

/** A folder comes as a file that can't be read. Only its entry tells, and only during the event. */
function offerIn({ files, items }: DataTransfer): FileOffer {
  const entries = Array.from(items ?? [])
    .filter(({ kind }) => kind === 'file')
    .map((item) => item.webkitGetAsEntry?.());
  const isFolder = (_file: File, index: number) => !!entries[index]?.isDirectory;
  const all = Array.from(files);
  return {
    files: all.filter((file, index) => !isFolder(file, index)),
    folders: all.filter(isFolder).map(({ name }) => name),
  };
}

const carriesFiles = (data: DataTransfer | null): data is DataTransfer =>
  !!data && (!!data.files?.length || Array.from(data.types ?? []).includes('Files'));

interface Receiver {
  readonly isLocked: () => boolean;
  readonly onOffer: (offer: FileOffer) => void;
}

/** Takes what is dropped on a box, or pasted while it has focus. It has `data-dragging` while files are over it. */
export function receiveFiles(box: HTMLElement, { isLocked, onOffer }: Receiver): Stop {
  // Each element in the box is entered before the last is left.
  let depth = 0;
  const setDepth = (next: number) => {
    depth = Math.max(next, 0);
    box.toggleAttribute('data-dragging', depth > 0 && !isLocked());
  };
  // Even on a locked field, where the browser would otherwise leave the form to open the file.
  const claim = (event: DragEvent) => {
    const data = event.dataTransfer;
    if (!carriesFiles(data)) return undefined;
    event.preventDefault();
    data.dropEffect = isLocked() ? 'none' : 'copy';
    return data;
  };

  return stopAll(
    listen(box, {
      dragenter(event) {
        if (claim(event)) setDepth(depth + 1);
      },
      dragover: claim,
      dragleave: () => setDepth(depth - 1),
      drop(event) {
        setDepth(0);
        const data = claim(event);
        if (data && !isLocked()) onOffer(offerIn(data));
      },
    }),
    // Where nothing is editable, a browser may send this to the selection or the body, and not to what has focus.
    listen(box.ownerDocument, {
      paste(event) {
        const data = event.clipboardData;
        if (!hasFocusWithin(box) || isLocked() || !carriesFiles(data)) return;
        event.preventDefault();
        onOffer(offerIn(data));
      },
    }),
    () => setDepth(0),
  );
}
