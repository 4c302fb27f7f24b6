// Everything is put on the page as text nodes, never as markup.

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found as Found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** A button that is out of use keeps the focus, which a `disabled` one would drop. */
export class Button {
  readonly element: HTMLElement;

  constructor(id: string, act: () => void) {
    this.element = byId(id);
    this.element.addEventListener('click', () => {
      if (this.element.getAttribute('aria-disabled') !== 'true') act();
    });
  }

  enable(isEnabled: boolean): void {
    this.element.setAttribute('aria-disabled', `${!isEnabled}`);
  }
}

/** Scrolls a pane, but never the page, until a part of it is in view. */
export function reveal(pane: HTMLElement, { top, bottom }: { top: number; bottom: number }): void {
  const view = pane.getBoundingClientRect();
  const margin = Math.min(40, view.height / 4);
  if (top < view.top + margin) pane.scrollTop -= view.top + margin - top;
  else if (bottom > view.bottom - margin) pane.scrollTop += bottom - view.bottom + margin;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A message for the whole page, such as what is wrong with a link. */
export function notify(message: string, kind: 'news' | 'fault' = 'news'): void {
  byId('notice').hidden = false;
  byId('notice').className = kind;
  byId('notice-text').textContent = message;
}
