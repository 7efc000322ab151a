import type { DraftStorage } from '@fieldwright/core';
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

const showFile = (_key: string, value: unknown) =>
  value instanceof File ? `File(${value.name})` : value;

/** In place of `localStorage`, so that no story finds the draft of another. */
function createStorage(): DraftStorage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}

/** Stands for the app around the editor: its router, its cache of queries, and bad luck. */
export function EditProduct({ delayMs = 1200, autosave = false }: EditProductProps) {
  const [api] = useState(() => createFakeApi(delayMs));
  const [storage] = useState(createStorage);
  const [visit, setVisit] = useState(0);
  const [record, setRecord] = useState(() => api.cached(1));
  const [autosaves, setAutosaves] = useState(autosave);
  const [failsNext, setFailsNext] = useState(false);
  const [requests, setRequests] = useState<string[]>([]);
  const [sent, setSent] = useState('');

  const log = (request: string) => setRequests((earlier) => [...earlier, request]);
  const refresh = (newer: ProductRecord) =>
    setRecord((shown) => (shown.id === newer.id ? newer : shown));

  const save: SaveProduct = async (id, changes, options) => {
    const names = [...Object.keys(changes), ...(options?.publish ? ['publish'] : [])];
    log(`PATCH /products/${id} ${names.join(', ')}`);
    setSent(JSON.stringify(changes, showFile, 2));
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
        key={visit}
        record={record}
        storage={storage}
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
        <button type="button" onClick={() => setVisit(visit + 1)}>
          Close and reopen
        </button>
        <p>
          A colleague changes the tags, price, discount, stock and delivery, and reverses the parts.
          A draft brings back all that is unsaved, except a new photo. The server refuses more than
          20 of a part, and changes a slug that is taken, such as <code>tea-set</code>.
        </p>
        <h2>Last requests</h2>
        <ol dir="ltr">
          {requests.map((request, index) => <li key={index}>{request}</li>).slice(-5)}
        </ol>
        {sent && (
          <figure>
            <figcaption>Last changes sent</figcaption>
            <pre dir="ltr">{sent}</pre>
          </figure>
        )}
      </aside>
    </div>
  );
}
