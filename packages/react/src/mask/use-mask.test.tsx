import { field, patternMask } from '@fieldwright/core';
import { CustomTextField, mergeProps, useMask } from '@fieldwright/react';
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Controller, useForm } from 'react-hook-form';
import { expect, it, vi } from 'vitest';

it("can be driven by an app's own tests, with Testing Library", async () => {
  render(<CustomTextField viewModel={{ type: 'creditCard' }} />);
  const input = screen.getByRole('textbox');
  await userEvent.type(input, '424256x78{ArrowLeft}{ArrowLeft}99');
  expect(input).toHaveValue('4242 5699 78');
  fireEvent.change(input, { target: { value: '378282246310005' } });
  expect(input).toHaveValue('3782 822463 10005');
});

it('gives React Hook Form the text through register, and the value through Controller', async () => {
  const onSubmit = vi.fn();
  function Order() {
    const { register, control, handleSubmit } = useForm({
      defaultValues: { code: '', price: '1047.5' },
    });
    const { inputProps } = useMask(patternMask('##-##'));
    return (
      <form onSubmit={(event) => void handleSubmit((values) => onSubmit(values))(event)}>
        <input aria-label="Code" {...mergeProps(register('code'), inputProps)} />
        <Controller
          name="price"
          control={control}
          render={({ field: { onChange, ...rest } }) => (
            <CustomTextField {...rest} onValueChange={onChange} viewModel={{ type: 'currency' }} />
          )}
        />
        <button>Send</button>
      </form>
    );
  }
  render(<Order />);
  await userEvent.type(screen.getByLabelText('Code'), '1234');
  await userEvent.type(screen.getByLabelText('Amount'), '{Home}9{Enter}');
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ code: '12-34', price: '91047.50' });
});

it("shows your mask's format in place of the type's placeholder", () => {
  const { mask } = field({ type: 'cep' });
  render(<CustomTextField viewModel={{ mask }} />);
  expect(screen.getByRole('textbox')).toHaveAttribute('placeholder', '00000-000');
});
