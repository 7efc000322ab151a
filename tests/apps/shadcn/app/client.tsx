import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './index.css';
import { Members } from './members.tsx';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Members />
  </StrictMode>,
);
