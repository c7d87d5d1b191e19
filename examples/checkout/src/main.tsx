import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { configure } from 'waychain';
import { Checkout } from './checkout';

// The page has no key. Its calls go to the proxy in server.js, which adds one.
configure({ baseUrl: '/maps' });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Checkout />
  </StrictMode>,
);
