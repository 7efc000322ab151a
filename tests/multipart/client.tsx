import '@fieldwright/react/styles.css';
import { hydrateRoot } from 'react-dom/client';
import { Listing } from './listing.tsx';
import { spellOut } from './spell-out.ts';

const root = document.getElementById('root');
const keep = async (value) => void (window.submitted = await spellOut(value));
const onSubmit = location.search === '?handled' ? keep : undefined;

hydrateRoot(root, <Listing state={JSON.parse(root.dataset.state)} onSubmit={onSubmit} />);
