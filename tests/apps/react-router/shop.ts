import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Product } from './app/api.ts';

type Changes = Partial<Omit<Product, 'parts'>> & {
  parts?: { id?: string; name: string; quantity: number }[];
};

const IN_STOCK = 20;
const LOWEST_PRICE = 10;

const seed = (): Record<string, Product> => ({
  1: {
    id: 1,
    isPublished: false,
    title: 'Coffee kit',
    price: 64.5,
    parts: [
      { id: 'dripper', name: 'Dripper', quantity: 1 },
      { id: 'mug', name: 'Mug', quantity: 2 },
    ],
  },
  2: {
    id: 2,
    isPublished: true,
    title: 'Tea set',
    price: 48,
    parts: [{ id: 'cup', name: 'Cup', quantity: 4 }],
  },
});

/** The app's API, with what a test needs to see into it and to time its answers. */
export class Shop {
  products = seed();
  /** Every save that has arrived, answered or not. */
  saves: ({ id: number } & Changes)[] = [];
  isDown = false;
  #gate: Promise<void> | undefined;
  #newParts = 0;

  reset() {
    this.products = seed();
    this.saves = [];
    this.#newParts = 0;
  }

  /** Keeps saves waiting until the returned function is called. */
  holdSaves() {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.#gate = promise;
    return resolve;
  }

  middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => {
    const id = /^\/api\/products\/(\d+)$/.exec(request.url!)?.[1];
    if (!id) return next();
    void this.#answer(id, request).then(([status, body]) =>
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body)),
    );
  };

  async #answer(id: string, request: IncomingMessage): Promise<[number, unknown]> {
    if (request.method === 'GET') return [200, this.products[id]];
    const changes = (await json(request)) as Changes;
    this.saves.push({ id: Number(id), ...changes });
    await this.#gate;
    if (this.isDown) return [503, null];

    const short = changes.parts?.findIndex(({ quantity }) => quantity > IN_STOCK) ?? -1;
    if (short >= 0)
      return [422, [{ path: `parts[${short}].quantity`, message: `Only ${IN_STOCK} left` }]];

    const old = this.products[id]!;
    this.products[id] = {
      ...old,
      ...changes,
      price: Math.max(LOWEST_PRICE, changes.price ?? old.price),
      parts:
        changes.parts?.map((part) => ({ ...part, id: part.id || `new-${++this.#newParts}` })) ??
        old.parts,
    };
    return [200, this.products[id]];
  }
}
