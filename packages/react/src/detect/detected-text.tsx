'use client';
import {
  detect,
  type Detection,
  type DetectionType,
  type DetectOptions,
} from '@fieldwright/core/detect';
import { isSafeHref } from '@fieldwright/core/internal';
import {
  Fragment,
  useContext,
  type AnchorHTMLAttributes,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import { LocaleContext } from '../language/locale-context.ts';

/** The props of `DetectedText`. Any other goes to its `<span>`. */
export interface DetectedTextProps
  extends DetectOptions, Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  text: string;
  /** All by default. */
  types?: DetectionType | readonly DetectionType[] | undefined;
  /** Where a date or an address leads, such as to your calendar or a map. Only http(s), mailto and tel are used. */
  getHref?: ((detection: Detection) => string | undefined) | undefined;
  /** For each link, such as `target`. */
  linkProps?: Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href' | 'children'> | undefined;
}

// On a translated page, React can change or remove only a text that is alone in its element.
const drawPlain = (text: string) => !!text && <span>{text}</span>;

/** Shows someone's text with its links, emails and phone numbers as links. All else stays text. */
export function DetectedText({
  text,
  types,
  getHref,
  linkProps,
  locale,
  country,
  style,
  ...props
}: DetectedTextProps): ReactElement {
  const provided = useContext(LocaleContext)?.locale;
  const detections = detect(text, types, { locale: locale ?? provided, country });
  const draw = (detection: Detection) => {
    const href = getHref?.(detection) ?? detection.href;
    const marks = { 'data-detected': detection.type, children: detection.text };
    // Isolated, so that a direction mark before it can't make it look like another address.
    if (href && isSafeHref(href))
      return (
        <a
          rel="nofollow noreferrer ugc"
          dir="auto"
          // A translated address would not be the one that the link leads to.
          translate={detection.href ? 'no' : undefined}
          {...linkProps}
          href={href}
          data-detected={detection.type}
        >
          {detection.text}
        </a>
      );
    return detection.type === 'date' ? (
      <time dateTime={detection.value} {...marks} />
    ) : (
      <span {...marks} />
    );
  };
  return (
    <span dir="auto" {...props} style={{ whiteSpace: 'pre-wrap', ...style }}>
      {detections.map((detection, index) => (
        <Fragment key={detection.start}>
          {drawPlain(text.slice(detections[index - 1]?.end ?? 0, detection.start))}
          {draw(detection)}
        </Fragment>
      ))}
      {drawPlain(text.slice(detections.at(-1)?.end ?? 0))}
    </span>
  );
}
