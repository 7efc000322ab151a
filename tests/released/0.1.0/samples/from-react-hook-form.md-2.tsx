import { field, group } from '@fieldwright/core';
import { CustomTextField } from '@fieldwright/react';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { Controller, useForm } from 'react-hook-form';

const contact = group({ name: field({ type: 'name' }), phone: field({ type: 'phoneUs' }) });

export function Contact() {
  const { register, control, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(contact),
    defaultValues: { name: '', phone: '' },
  });
  return (
    <form noValidate onSubmit={handleSubmit((value) => console.log(value))}>
      <CustomTextField
        {...register('name')}
        error={formState.errors.name?.message}
        viewModel={{ label: 'Name' }}
      />
      <Controller
        name="phone"
        control={control}
        render={({ field: { onChange, ...props }, fieldState }) => (
          <CustomTextField
            {...props}
            onValueChange={(value) => onChange(value)}
            error={fieldState.error?.message}
            viewModel={{ type: 'phoneUs', label: 'Phone' }}
          />
        )}
      />
      <button>Save</button>
    </form>
  );
}
