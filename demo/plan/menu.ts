import { html, render } from 'lit';

export interface MenuItem {
  readonly label: string;
  run(): void;
}

const MARGIN = 8;

/** Opens a menu under a button. The focus returns to the button before an item runs. */
export function openMenu(button: HTMLElement, items: readonly MenuItem[]): void {
  if (button.getAttribute('aria-expanded') === 'true') return;
  // Not `auto`: where a right click opens it on the press, the release would dismiss it.
  const menu = Object.assign(document.createElement('div'), { popover: 'manual' });
  menu.setAttribute('role', 'menu');
  menu.setAttribute('aria-label', button.innerText);
  const whileOpen = new AbortController();
  const { signal } = whileOpen;

  function close(): void {
    whileOpen.abort();
    button.setAttribute('aria-expanded', 'false');
    button.focus({ preventScroll: true });
    menu.remove();
  }

  function choose(item: MenuItem): void {
    close();
    item.run();
  }

  render(
    items.map((item) => html`<button role="menuitem" @click=${() => choose(item)}><bdi>${item.label}</bdi></button>`),
    menu,
  );
  button.after(menu);
  button.setAttribute('aria-expanded', 'true');
  menu.showPopover();

  const { left, right, bottom } = button.getBoundingClientRect();
  const wantedLeft = document.dir === 'rtl' ? right - menu.offsetWidth : left;
  menu.style.left = `${Math.max(MARGIN, Math.min(wantedLeft, innerWidth - menu.offsetWidth - MARGIN))}px`;
  menu.style.top = `${bottom + 4}px`;

  const entries = [...menu.querySelectorAll('button')];
  entries[0]?.focus();
  menu.addEventListener('pointermove', ({ target }) => (target as Element).closest('button')?.focus());
  menu.addEventListener('contextmenu', (event) => event.preventDefault());
  menu.addEventListener('keydown', (event) => {
    const at = entries.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (at + 1) % entries.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) entries.at(next)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  });
  addEventListener('resize', close, { signal });
  addEventListener('pointerdown', ({ target }) => menu.contains(target as Node) || close(), { signal, capture: true });
}
