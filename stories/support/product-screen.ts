// What the stories of "Edit a product" share.
import type { StoryContext } from '@storybook/react-vite';
import { configure, expect, fireEvent, waitFor, within } from 'storybook/test';
import delivery from '../examples/edit-product/delivery.tsx?raw';
import discount from '../examples/edit-product/discount.tsx?raw';
import guard from '../examples/edit-product/leave-guard.tsx?raw';
import parts from '../examples/edit-product/parts.tsx?raw';
import editor from '../examples/edit-product/product-editor.tsx?raw';
import declaration from '../examples/edit-product/product.ts?raw';
import saveBar from '../examples/edit-product/save-bar.tsx?raw';

export const source = Object.entries({
  'product.ts': declaration,
  'product-editor.tsx': editor,
  'discount.tsx': discount,
  'delivery.tsx': delivery,
  'parts.tsx': parts,
  'save-bar.tsx': saveBar,
  'leave-guard.tsx': guard,
})
  .map(([name, code]) => `// ${name}\n${code}`)
  .join('\n');

/** A pause and a request pass before most of what is awaited here. */
export function waitLonger() {
  configure({ asyncUtilTimeout: 10_000 });
  return () => configure({ asyncUtilTimeout: 1000 });
}

export function screenOf({ canvas, userEvent }: Pick<StoryContext, 'canvas' | 'userEvent'>) {
  const input = (label: string) => canvas.getByLabelText(label);
  const aside = () => within(canvas.getByRole('complementary'));
  const textsOf = (part: string) =>
    [...canvas.getByRole('form').querySelectorAll(`[data-part='${part}']`)].map(
      (each) => each.textContent,
    );
  return {
    input,
    /** In one edit, so that no autosave can fall in the middle. */
    replace: async (label: string, text: string) => {
      await userEvent.tripleClick(await canvas.findByLabelText(label));
      await userEvent.paste(text);
    },
    // Only a real pointer or key moves a native slider.
    slide: (label: string, value: number) => fireEvent.change(input(label), { target: { value } }),
    press: async (name: string) => userEvent.click(await canvas.findByRole('button', { name })),
    expectValue: (label: string, value: string) =>
      waitFor(() => expect(input(label)).toHaveValue(value)),
    expectText: (text: string) => waitFor(() => expect(canvas.getByText(text)).toBeVisible()),
    expectTags: (...tags: string[]) => waitFor(() => expect(textsOf('tag-name')).toEqual(tags)),
    expectPhotos: (...names: string[]) =>
      waitFor(() => expect(textsOf('file-name')).toEqual(names)),
    expectRequests: (...requests: string[]) =>
      waitFor(() =>
        expect(
          aside()
            .queryAllByRole('listitem')
            .map((item) => item.textContent),
        ).toEqual(requests),
      ),
    /** The `changes` that the API got last. */
    expectSent: (changes: object) =>
      waitFor(() => expect(JSON.parse(aside().getByText(/^\{/).textContent)).toEqual(changes)),
  };
}
