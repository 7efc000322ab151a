export interface Product {
  id: number;
  isPublished: boolean;
  title: string;
  price: number;
  parts: { id: string; name: string; quantity: number }[];
}

export type Answer = { values: Product } | { errors: { path: string; message: string }[] };

export async function getProduct(id: number, signal: AbortSignal): Promise<Product> {
  const response = await fetch(`/api/products/${id}`, { signal });
  if (!response.ok) throw response;
  return response.json();
}

export async function saveProduct(id: number, changes: object): Promise<Answer> {
  const body = new Blob([JSON.stringify(changes)], { type: 'application/json' });
  const response = await fetch(`/api/products/${id}`, {
    method: 'PATCH',
    body,
    keepalive: body.size < 32_000,
  });
  if (response.status === 422) return { errors: await response.json() };
  if (!response.ok) throw new Error(`The save failed with status ${response.status}`);
  return { values: await response.json() };
}
