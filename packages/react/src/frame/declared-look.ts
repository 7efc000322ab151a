import { engineOf } from '@fieldwright/core/internal';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { FieldLook } from './view-model.ts';

/** A view model with the label and the hint that its field has from a schema. One that it names, even as `undefined`, is its own. */
export function withDeclaredLook<Look extends Pick<FieldLook, 'label' | 'description'>>(
  viewModel: Look,
  field: Pick<AnyValidated, '~engine'> | undefined,
): Look {
  const look = field && engineOf(field).spec['~look'];
  return look ? { ...look, ...viewModel } : viewModel;
}
