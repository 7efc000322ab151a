import { Checkbox } from '@fieldwright/react';
import { useState } from 'react';
import '../screen.css';
import './edit-product.css';
import { createFakeApi, type ProductRecord, type SaveProduct } from './fake-api.ts';
import { ProductEditor } from './product-editor.tsx';

interface EditProductProps {
  /** How long the fake API takes to answer. */
  delayMs?: number;
  /** Whether autosave starts turned on. */
  autosave?: boolean;
}

/** Stands for the app around the editor: its router, its cache of queries, and bad luck. */
export function EditProduct({ delayMs = 1200, autosave = false }: EditProductProps) {
  const [api] = useState(() => createFakeApi(delayMs));
  const [record, setRecord] = useState(() => api.cached(1));
  const [autosaves, setAutosaves] = useState(autosave);
  const [failsNext, setFailsNext] = useState(false);
  const [requests, setRequests] = useState<string[]>([]);

  const log = (request: string) => setRequests((earlier) => [...earlier, request]);
  const refresh = (newer: ProductRecord) =>
    setRecord((shown) => (shown.id === newer.id ? newer : shown));

  const save: SaveProduct = async (id, changes, options) => {
    const names = [...Object.keys(changes), ...(options?.publish ? ['publish'] : [])];
    log(`PATCH /products/${id} ${names.join(', ')}`);
    setFailsNext(false);
    const answer = await (failsNext ? api.fail() : api.save(id, changes, options));
    if ('values' in answer) refresh(answer.values);
    return answer;
  };

  function editAsColleague() {
    api.editAsColleague(record.id);
    log(`GET /products/${record.id}`);
    void api.load(record.id).then(refresh);
  }

  return (
    <div className="edit-product">
      <ProductEditor
        record={record}
        save={save}
        autosaves={autosaves}
        onNext={() => setRecord(api.cached(record.id === 1 ? 2 : 1))}
      />
      <aside className="screen" aria-label="Try it">
        <h2>Try it</h2>
        <Checkbox value={autosaves} onValueChange={setAutosaves}>
          Autosave
        </Checkbox>
        <Checkbox value={failsNext} onValueChange={setFailsNext}>
          Fail the next save
        </Checkbox>
        <button type="button" onClick={editAsColleague}>
          Edit as a colleague
        </button>
        <p>
          A colleague raises the price and reverses the parts, and the product is fetched again. The
          server refuses more than 20 of a part, and changes a slug that is taken, such as{' '}
          <code>tea-set</code>.
        </p>
        <h2>Last requests</h2>
        <ol dir="ltr">
          {requests.map((request, index) => <li key={index}>{request}</li>).slice(-5)}
        </ol>
      </aside>
    </div>
  );
}
