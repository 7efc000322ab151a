import { field, group, validateForm } from '@fieldwright/core';

const order = group({ email: field({ type: 'email' }), price: field({ type: 'currency' }) });

export async function post(request: Request) {
  const result = validateForm(order, await request.formData());
  return result.isValid
    ? Response.json(result.value)
    : Response.json(result.errors, { status: 422 });
}
