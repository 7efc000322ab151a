import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { isEditable, replaceRange } from '../editing/edit-text.ts';
import { canReplay, replay } from '../editing/replay.ts';
import { isTag, type TextElement } from '../support/element.ts';
import { findEditor, type EditTarget } from './editors.ts';

const TEXT_TYPES = ['text', 'password', 'search', 'tel', 'url', 'email', 'number'];

function isTextControl(element: Element): element is TextElement {
  if (element.hasAttribute('data-stand-in')) return false;
  if (isTag(element, 'textarea')) return true;
  const type = element.getAttribute('type')?.toLowerCase() ?? 'text';
  // An input whose form is none is a part of another control.
  return (
    isTag(element, 'input') && TEXT_TYPES.includes(type) && element.getAttribute('form') !== ''
  );
}

const nativeTarget = (element: TextElement): EditTarget => ({
  element,
  field: element,
  hasText: () => !!element.value,
  isEditable: () => isEditable(element),
  clear: () => replaceRange(element, 0, element.value.length, ''),
  selectAll: () => element.select(),
  canReplay: (action) => canReplay(element, action),
  replay: (action) => replay(element, action),
  keepHistory: () => bindHistory(element, {}),
  subscribe: (onRead) => attach(element, { onRead }),
});

/** What an accessory can do to an element, if that is a text control. */
export const editTargetOf = (element: Element): EditTarget | undefined =>
  findEditor(element) ?? (isTextControl(element) ? nativeTarget(element) : undefined);
