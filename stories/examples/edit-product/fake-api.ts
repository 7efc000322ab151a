import type { Changes } from '@fieldwright/core';
import type { product } from './product.ts';

export interface ProductRecord {
  id: number;
  isPublished: boolean;
  title: string;
  slug: string;
  description: string | null;
  price: number;
  availableOn: string;
  parts: { id: string; name: string; quantity: number; cost: number }[];
  totalCost: number;
}

type Refusal = { errors: Record<string, string> };

export const isRefusal = (error: unknown): error is Refusal => 'errors' in Object(error);

export type SaveProduct = (
  id: number,
  changes: Changes<typeof product>,
  options?: { publish: boolean },
) => Promise<{ values: ProductRecord } | Refusal>;

const IN_STOCK = 20;

const PRODUCTS: ProductRecord[] = [
  {
    id: 1,
    isPublished: false,
    title: 'Pour-over kit',
    slug: 'pour-over-kit',
    description: 'Everything for a slow morning, packed in a gift box.',
    price: 64.5,
    availableOn: '2027-03-09T00:00:00.000Z',
    parts: [
      { id: 'p1', name: 'Dripper', quantity: 1, cost: 14 },
      { id: 'p2', name: 'Mug', quantity: 2, cost: 6.5 },
      { id: 'p3', name: 'Filters', quantity: 1, cost: 3.2 },
    ],
    totalCost: 30.2,
  },
  {
    id: 2,
    isPublished: true,
    title: 'Tea set',
    slug: 'tea-set',
    description: null,
    price: 48,
    availableOn: '2027-01-15T00:00:00.000Z',
    parts: [
      { id: 'p4', name: 'Teapot', quantity: 1, cost: 12 },
      { id: 'p5', name: 'Cup', quantity: 4, cost: 2.5 },
    ],
    totalCost: 22,
  },
];

/** Stands for a server. Like most, it holds numbers and timestamps, and has rules of its own. */
export function createFakeApi(delayMs: number) {
  const records = new Map(PRODUCTS.map((record) => [record.id, record]));
  let lastPart = 5;
  const wait = () => new Promise((resolve) => setTimeout(resolve, delayMs));

  function apply(old: ProductRecord, changes: Changes<typeof product>): ProductRecord {
    const { title = old.title, slug = old.slug, description = old.description } = changes;
    const isTaken = [...records.values()].some((other) => other !== old && other.slug === slug);
    const parts =
      changes.parts?.map(({ id, name, quantity, cost }) => ({
        id: id || `p${++lastPart}`,
        name,
        quantity: Number(quantity),
        cost: Number(cost),
      })) ?? old.parts;
    return {
      ...old,
      title,
      slug: isTaken ? `${slug}-2` : slug,
      description: description || null,
      price: Number(changes.price ?? old.price),
      availableOn: new Date(changes.availableOn ?? old.availableOn).toISOString(),
      parts,
      totalCost: parts.reduce((sum, { quantity, cost }) => sum + quantity * cost, 0),
    };
  }

  const save: SaveProduct = async (id, changes, options) => {
    await wait();
    const values = apply(records.get(id)!, changes);
    const short = values.parts.findIndex(({ quantity }) => quantity > IN_STOCK);
    if (short >= 0) return { errors: { [`parts[${short}].quantity`]: `Only ${IN_STOCK} left` } };
    values.isPublished ||= options?.publish ?? false;
    records.set(id, values);
    return { values };
  };

  return {
    cached: (id: number) => records.get(id)!,
    save,
    async load(id: number) {
      await wait();
      return records.get(id)!;
    },
    async fail(): Promise<never> {
      await wait();
      throw new Error('The server is unavailable');
    },
    editAsColleague(id: number) {
      const old = records.get(id)!;
      records.set(id, { ...old, price: old.price + 5, parts: old.parts.toReversed() });
    },
  };
}
