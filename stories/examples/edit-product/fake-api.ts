import type { Changes } from '@fieldwright/core';
import { POUR_OVER_PHOTO, type Photo } from './photos.ts';
import type { product } from './product.ts';

export interface ProductRecord {
  id: number;
  isPublished: boolean;
  title: string;
  slug: string;
  description: string | null;
  photo: Photo | null;
  tags: string[];
  /** In cents, as all amounts are. */
  price: number;
  /** In percent. */
  discount: number;
  stock: number;
  availableOn: string;
  delivery:
    | { method: 'shipping'; weight: number; postage: number }
    | { method: 'pickup'; shop: 'Old Town' | 'Riverside' | 'Station' };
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
    photo: POUR_OVER_PHOTO,
    tags: ['Gift', 'Coffee'],
    price: 6450,
    discount: 10,
    stock: 12,
    availableOn: '2027-03-09',
    delivery: { method: 'shipping', weight: 1.2, postage: 490 },
    parts: [
      { id: 'p1', name: 'Dripper', quantity: 1, cost: 1400 },
      { id: 'p2', name: 'Mug', quantity: 2, cost: 650 },
      { id: 'p3', name: 'Filters', quantity: 1, cost: 320 },
    ],
    totalCost: 3020,
  },
  {
    id: 2,
    isPublished: true,
    title: 'Tea set',
    slug: 'tea-set',
    description: null,
    photo: null,
    tags: [],
    price: 4800,
    discount: 0,
    stock: 0,
    availableOn: '2027-01-15',
    delivery: { method: 'pickup', shop: 'Riverside' },
    parts: [
      { id: 'p4', name: 'Teapot', quantity: 1, cost: 1200 },
      { id: 'p5', name: 'Cup', quantity: 4, cost: 250 },
    ],
    totalCost: 2200,
  },
];

/** Stands for a server. It stores the changes as they come, and has rules of its own. */
export function createFakeApi(delayMs: number) {
  const records = new Map(PRODUCTS.map((record) => [record.id, record]));
  let lastId = 5;
  const wait = () => new Promise((resolve) => setTimeout(resolve, delayMs));

  function upload(file: File): Photo {
    const { name, size, type } = file;
    return { id: ++lastId, name, size, type, url: URL.createObjectURL(file) };
  }

  function apply(old: ProductRecord, { photo, ...changes }: Changes<typeof product>) {
    const next = { ...old, ...changes };
    const isTaken = [...records.values()].some(
      (other) => other !== old && other.slug === next.slug,
    );
    return {
      ...next,
      slug: isTaken ? `${next.slug}-2` : next.slug,
      parts: next.parts.map((part) => ({ ...part, id: part.id ?? `p${++lastId}` })),
      photo: photo instanceof File ? upload(photo) : photo === null ? null : old.photo,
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
      records.set(id, {
        ...old,
        tags: [...new Set([...old.tags, 'New'])],
        price: old.price + 500,
        discount: 25,
        stock: old.stock + 10,
        delivery: { method: 'pickup', shop: 'Station' },
        parts: old.parts.toReversed(),
      });
    },
  };
}
