function findField(form: HTMLElement, path: string): HTMLElement | null {
  // A method that follows from another's form is on that form's card, whether or not the card shows it.
  const found =
    form.querySelector<HTMLElement>(`[data-field="${CSS.escape(path)}"]`) ??
    form.querySelector<HTMLElement>(`[data-followers~="${CSS.escape(path)}"]`);
  return found ?? (path.includes('.') ? findField(form, path.slice(0, path.lastIndexOf('.'))) : null);
}

/** Scrolls to a field, flashes it and focuses its input. False where the form has no such field. */
export function jumpToField(form: HTMLElement, path: string): boolean {
  const field = findField(form, path);
  if (field === null) return false;
  field.scrollIntoView({ block: 'center' });
  const input =
    field.querySelector<HTMLElement>('input:not([type="hidden"]), textarea, select, .cm-content') ??
    field.querySelector('button');
  input?.focus({ preventScroll: true });
  const flash = {
    backgroundColor: 'var(--studio-highlight)',
    boxShadow: '0 0 0 4px var(--studio-highlight)',
  };
  field.animate(
    [
      { ...flash, offset: 0 },
      { ...flash, offset: 0.5 },
    ],
    { duration: 1600 },
  );
  return true;
}
