// With imported.mts, this checks that the types of each module format fit those of the other.
export * as core from '@fieldwright/core';
export * as f from '@fieldwright/core/fields';
export * as locale from '@fieldwright/core/locales/de';
export * as phone from '@fieldwright/core/phone';
export * as schema from '@fieldwright/core/schema';
export * as react from '@fieldwright/react';
export * as editor from '@fieldwright/react/editor';
export * as pickers from '@fieldwright/react/pickers';
