import { SearchPicker, type ItemPage } from '@fieldwright/react/pickers';

export const city = (
  <SearchPicker
    name="city"
    viewModel={{
      label: 'City',
      selectedItem: { id: 'lis', name: 'Lisbon' },
      async loadItems(query, { signal, cursor = '' }) {
        const response = await fetch(
          `/cities?${new URLSearchParams({ query, cursor: String(cursor) })}`,
          { signal },
        );
        if (!response.ok) throw new Error(response.statusText);
        return (await response.json()) as ItemPage<{ id: string; name: string }>;
      },
    }}
  />
);
