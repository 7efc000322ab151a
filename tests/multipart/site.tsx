import { buffer } from 'node:stream/consumers';
import { toFormState, validateForm } from '@fieldwright/core';
import { renderToString } from 'react-dom/server';
import { bundle } from '../support/bundle.ts';
import { startServer } from '../support/server.ts';
import { listing, Listing } from './listing.tsx';
import { spellOut } from './spell-out.ts';

function draw(state) {
  const page = (
    <html lang="en">
      <head>
        <link rel="stylesheet" href="/styles.css" />
      </head>
      <body>
        <div id="root" data-state={JSON.stringify(state)} />
        <script type="module" src="/client.js" />
      </body>
    </html>
  );
  const form = renderToString(<Listing state={state} />);
  return `<!doctype html>${renderToString(page).replace('</div>', () => `${form}</div>`)}`;
}

async function readPost(request) {
  const headers = { 'content-type': request.headers['content-type'] };
  return new Response(await buffer(request), { headers }).formData();
}

/** Serves the form, and answers a valid post with its value. The title "Taken" is rejected. */
export async function startSite() {
  const { script, styles } = await bundle('tests/multipart/client.tsx');
  return startServer(async (request) => {
    if (request.url === '/client.js') return ['text/javascript', script];
    if (request.url === '/styles.css') return ['text/css', styles];
    if (request.method !== 'POST') return ['text/html', draw(null)];
    const result = validateForm(listing, await readPost(request));
    const isTaken = result.value?.title === 'Taken';
    if (result.isValid && !isTaken)
      return ['text/plain', JSON.stringify(await spellOut(result.value))];
    return ['text/html', draw(toFormState(result, { title: isTaken ? 'In use' : undefined }))];
  });
}
