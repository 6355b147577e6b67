export const segmentClass =
  'focus:bg-accent focus:text-on-accent h-6 rounded text-center caret-transparent outline-hidden selection:bg-transparent';

/** The digits in typed text, as ASCII. Arabic and Persian keyboards have their own. */
export function digitsIn(text: string): string {
  return text.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16)).replace(/\D/g, '');
}

export function focusNextSegment(segment: Element, step: 1 | -1): void {
  const segments = [...(segment.parentElement?.querySelectorAll<HTMLElement>('[role=spinbutton]') ?? [])];
  segments[segments.findIndex((other) => other === segment) + step]?.focus();
}

/** Handles the arrow keys that every segment shares. */
export function followArrow(
  event: KeyboardEvent & { currentTarget: Element },
  onStep: (direction: 1 | -1) => void,
): void {
  if (!event.key.startsWith('Arrow')) return;
  event.preventDefault();
  if (event.key === 'ArrowUp' || event.key === 'ArrowDown') onStep(event.key === 'ArrowUp' ? 1 : -1);
  else focusNextSegment(event.currentTarget, event.key === 'ArrowRight' ? 1 : -1);
}
