import { expectTypeOf } from 'vitest';
import {
  createForm,
  file,
  group,
  validateForm,
  type Infer,
  type KeptFile,
  type StoredFile,
  type Values,
} from '../index.ts';

const form = group({
  one: file({ accept: 'image/*', rules: (each) => each.size > 1 }),
  bare: file(),
  maybe: file({ strategy: 'optional' }),
  many: file({ multiple: true, strategy: 'optional', rules: (all) => all.length !== 2 }),
  cover: file({ stored: true }),
  gallery: file({ stored: true, multiple: true }),
});

expectTypeOf<Infer<typeof form>>().toEqualTypeOf<{
  one: File;
  bare: File;
  maybe: File | undefined;
  many: File[];
  cover: File | KeptFile;
  gallery: (File | KeptFile)[];
}>();
expectTypeOf<Values<typeof form>['one']>().toEqualTypeOf<File | null>();
expectTypeOf<Values<typeof form>['cover']>().toEqualTypeOf<File | StoredFile | null>();

const result = validateForm(form, {});
if (!result.isValid) expectTypeOf(result.partial?.one).toEqualTypeOf<File | undefined>();

const stored = { id: 7, name: 'a.png', url: '/a.png' };
createForm(form, { initialValues: { cover: stored, gallery: [stored] } });
// @ts-expect-error -- only `stored: true` takes one
createForm(form, { initialValues: { one: stored } });
// @ts-expect-error -- a size is a number of bytes
file({ maxSize: '5 MB' });
// @ts-expect-error -- there is no such option
file({ maxFiles: 3 });
