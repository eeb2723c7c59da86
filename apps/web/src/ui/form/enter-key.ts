import type { KeyboardEvent } from 'react';

const FIELDS = 'input:not([type=hidden]), select, textarea';

/**
 * For a form's `onKeyDown`: Enter moves on, and submits from the last field; Ctrl+Enter submits
 * from anywhere. Enter passes over fields marked `data-skip`, which Tab still reaches.
 */
export function moveOnEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const { currentTarget: form, target, ctrlKey, metaKey } = event;
  // React lets the events of a dialog bubble up to the form that opened it.
  if (event.key !== 'Enter' || event.defaultPrevented) return;
  if (!(target instanceof HTMLElement) || !form.contains(target)) return;
  const submits = ctrlKey || metaKey;
  if (!submits && !target.matches('input, select')) return;

  event.preventDefault();
  const fields = Array.from(form.querySelectorAll<HTMLElement>(FIELDS));
  const next = fields
    .slice(fields.indexOf(target) + 1)
    .find(
      (field) => field.checkVisibility() && !field.matches(':disabled, [readonly], [data-skip]'),
    );
  if (next && !submits) next.focus();
  else form.requestSubmit();
}

/** Puts the cursor into the field of this path, unfolding its section. False if there is none. */
export function focusField(form: HTMLElement | null, path: string): boolean {
  const field = form?.querySelector<HTMLElement>(`[data-path="${CSS.escape(path)}"]`);
  const section = field?.closest('details');
  if (section) section.open = true;
  field?.focus();
  if (field instanceof HTMLInputElement) field.select();
  return Boolean(field);
}
