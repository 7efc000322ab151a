import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { atLeast, custom, group, type Infer, type Values } from '../index.ts';

const isNumber = (value: unknown): value is number => typeof value === 'number';

const review = group({
  range: custom({ initialValue: [0, 10], schema: z.tuple([z.number(), z.number()]) }),
  rating: custom({ initialValue: null, accepts: isNumber, rules: [atLeast(1)] }),
  colour: custom({ initialValue: '#fff', accepts: (value) => value !== '#000' }),
  size: custom({ initialValue: 's', schema: z.enum(['s', 'm']), strategy: 'optional' }),
  tags: custom({ initialValue: [], schema: z.array(z.string()).transform((all) => new Set(all)) }),
  stars: custom({ initialValue: 0, schema: z.int(), strategy: 'optional', emptyValue: null }),
});

expectTypeOf<Infer<typeof review>>().toEqualTypeOf<{
  range: [number, number];
  rating: number;
  colour: string;
  size: 's' | 'm' | undefined;
  tags: Set<string>;
  stars: number | null;
}>();

expectTypeOf<Values<typeof review>>().toEqualTypeOf<{
  range: [number, number];
  rating: number | null;
  colour: string;
  size: 's' | 'm';
  tags: string[];
  stars: number;
}>();

custom({ initialValue: [0, 1], schema: z.array(z.number()), rules: [(all) => all.length > 1] });
// @ts-expect-error -- the schema takes no text
custom({ initialValue: 'a', schema: z.number() });
// @ts-expect-error -- it has no such option
custom({ initialValue: 0, schema: z.number(), limit: 3 });
// @ts-expect-error -- it needs a value to start with
custom({ schema: z.number() });
