import { field, FieldType, type FieldOptions } from '@fieldwright/core';
import { CustomTextField, FieldwrightProvider, useValidated } from '@fieldwright/react';
import './gallery.css';
import { SAMPLES } from './samples.ts';

function Row({ name, options }: { name: string; options: FieldOptions }) {
  const entry = useValidated(field({ ...options, strategy: 'optional' }));
  return (
    <div className="gallery-row">
      <CustomTextField
        field={entry}
        viewModel={{ label: <bdi>{name}</bdi>, clearButton: 'whileEditing' }}
      />
      <code dir="ltr" data-valid={entry.isValid}>
        {JSON.stringify(entry.value)}
      </code>
    </div>
  );
}

export interface GalleryProps {
  locale: string;
  currency: string;
  centsFirst: boolean;
  isFilled: boolean;
}

/** Every type, with what the person sees beside what the program gets. */
export function Gallery({ locale, currency, centsFirst, isFilled }: GalleryProps) {
  return (
    <FieldwrightProvider locale={locale}>
      <div className="gallery" key={String(isFilled)}>
        {Object.entries(FieldType).map(([name, type]) => {
          const { text, value } = SAMPLES[type];
          const initialValue = isFilled ? (field({ type }).mask ? String(value) : text) : '';
          return (
            <Row key={name} name={name} options={{ type, currency, centsFirst, initialValue }} />
          );
        })}
      </div>
    </FieldwrightProvider>
  );
}
