import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, Outlet, useRevalidator } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { EditProduct } from './edit-product.tsx';
import { QuickEdit } from './quick-edit.tsx';
import { action, loader } from './route.ts';

function Layout() {
  const { revalidate } = useRevalidator();
  return (
    <>
      <nav>
        <Link to="/">Home</Link> <Link to="/products/1">Edit 1</Link>{' '}
        <Link to="/products/2">Edit 2</Link> <Link to="/products/1/quick">Quick edit 1</Link>{' '}
        <Link to="/products/2/quick">Quick edit 2</Link>{' '}
        <button onClick={() => void revalidate()}>Refresh</button>
      </nav>
      <Outlet />
    </>
  );
}

const router = createBrowserRouter([
  {
    Component: Layout,
    hydrateFallbackElement: <p>Loading</p>,
    children: [
      { index: true, element: <h1>Products</h1> },
      { path: 'products/:id', loader, action, Component: EditProduct },
      { path: 'products/:id/quick', loader, Component: QuickEdit },
    ],
  },
]);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
