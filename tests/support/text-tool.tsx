import { TextArea } from '@fieldwright/react';
import { StrictMode, useRef } from 'react';
import { vi } from 'vitest';
import { mount } from './browser.tsx';

/** A text area with one hook on it. `tool()` gives what the hook last returned. */
export function mountWith(useTool, text, viewModel = {}, options = {}) {
  const rendered = vi.fn();
  function Editor(props) {
    const ref = useRef(null);
    rendered(useTool({ ref, ...options, ...props }));
    return <TextArea ref={ref} defaultValue={text} viewModel={viewModel} />;
  }
  const draw = (props) => (
    <StrictMode>
      <Editor {...props} />
    </StrictMode>
  );
  const view = mount(draw({}));
  return {
    ...view,
    tool: () => rendered.mock.lastCall[0],
    update: (props) => view.render(draw(props)),
  };
}
