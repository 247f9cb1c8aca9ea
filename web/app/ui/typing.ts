/** A field takes what was typed when it is left, which not every way of giving a command does. */

/** Makes the field that has the focus take what was typed. It keeps the focus. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement)) return;
  field.blur();
  field.focus({ preventScroll: true });
}

/** On an iPhone or iPad, pressing a button leaves the focus in the field. */
export function leaveFieldsForButtons(): void {
  const leave = ({ target, detail }: MouseEvent): void => {
    const field = document.activeElement;
    // Enter in a form's field clicks its button too, with no count of presses.
    const pressed = detail > 0 && (target as Element).closest?.('button, a');
    if (pressed && field instanceof HTMLInputElement) field.blur();
  };
  addEventListener('click', leave, true);
}
