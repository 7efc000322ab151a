'use client';
import type { StoredFile } from '@fieldwright/core';
import { isFile, isText } from '@fieldwright/core/internal';
import { useState, type ReactElement } from 'react';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { FileIcon } from './file-icon.tsx';

const IMAGE_NAME = /\.(avif|bmp|gif|jpe?g|png|svg|webp)($|[?#])/i;

function isImage(file: File | StoredFile) {
  if (isText(file.type) && file.type) return file.type.startsWith('image/');
  const names = isFile(file) ? [file.name] : [file.name, file.url];
  return names.some((name) => IMAGE_NAME.test(name ?? ''));
}

/** A test's DOM may lack the function, or not know the file. The icon will do there. */
function createURL(file: File) {
  try {
    return URL.createObjectURL(file);
  } catch {
    return undefined;
  }
}

/** It is made in an effect, since a render may be thrown away with no chance to release it. */
function useObjectURL(file: File | undefined): string | undefined {
  const [made, setMade] = useState<{ file: File; url: string }>();
  useCommitEffect(() => {
    const url = file && createURL(file);
    if (!url) return undefined;
    setMade({ file, url });
    return () => URL.revokeObjectURL(url);
  }, [file]);
  return made?.file === file ? made?.url : undefined;
}

/** An image itself. Any other file, and an image that the browser can't draw, is an icon. */
export function Thumbnail({ file }: { file: File | StoredFile }): ReactElement {
  const showsImage = isImage(file);
  const objectURL = useObjectURL(showsImage && isFile(file) ? file : undefined);
  const source = isFile(file) ? objectURL : showsImage && file.url;
  const [broken, setBroken] = useState<string>();
  // It may have failed before hydration.
  const checkDrawn = (image: HTMLImageElement | null) => {
    if (source && image?.complete && !image.naturalWidth)
      image.decode?.().catch(() => setBroken(source));
  };
  return (
    <span data-part="thumbnail">
      {source && source !== broken ? (
        <img
          ref={checkDrawn}
          src={source}
          alt=""
          width={40}
          height={40}
          decoding="async"
          draggable={false}
          onError={() => setBroken(source)}
        />
      ) : (
        <FileIcon name={showsImage ? 'image' : 'document'} />
      )}
    </span>
  );
}
