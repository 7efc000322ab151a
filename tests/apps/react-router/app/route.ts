import { useEffect, useRef } from 'react';
import { useFetcher, type ActionFunctionArgs, type LoaderFunctionArgs } from 'react-router';
import { getProduct, saveProduct, type Answer } from './api.ts';

export const loader = ({ params, request }: LoaderFunctionArgs) =>
  getProduct(Number(params.id), request.signal);

export async function action({ params, request }: ActionFunctionArgs): Promise<Answer> {
  try {
    return await saveProduct(Number(params.id), await request.json());
  } catch {
    // If it threw, the route's error boundary would take the place of the form.
    return { errors: [{ path: '', message: 'The product was not saved. Try again.' }] };
  }
}

/** Runs the action, and resolves to its answer, which `fetcher.submit` does not. */
export function useSave(id: number) {
  const { submit, data } = useFetcher<Answer>();
  const onAnswer = useRef<(answer: Answer) => void>(undefined);
  useEffect(() => {
    if (data) onAnswer.current?.(data);
  }, [data]);

  return (changes: object) =>
    new Promise<Answer>((resolve, reject) => {
      onAnswer.current = resolve;
      submit(JSON.stringify(changes), {
        action: `/products/${id}`,
        method: 'patch',
        encType: 'application/json',
      }).catch(reject);
    });
}
