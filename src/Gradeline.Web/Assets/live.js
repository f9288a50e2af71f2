// What every page's script shares: posting a form, and putting the parts of the answer in their places.

const page = document.documentElement;

export const find = (selector, within = document) => within.querySelector(selector);
export const findAll = (selector, within = document) => [...within.querySelectorAll(selector)];
export const element = (name, properties = {}) => Object.assign(document.createElement(name), properties);

/** What was typed on this page, which only this browser keeps. Storage may be full or forbidden. */
export const kept = {
  key: find('#work')?.dataset.key,
  read() {
    try { return JSON.parse(localStorage.getItem(this.key))?.format1; } catch { return null; }
  },
  write(value) {
    try { value ? localStorage.setItem(this.key, JSON.stringify({ format1: value })) : localStorage.removeItem(this.key); } catch { }
  },
};

export function restore(form, fields) {
  for (const [name, value] of Object.entries(fields ?? {})) {
    if (form.elements[name]) form.elements[name].value = value;
  }
}

export function save(blob, name) {
  const link = element('a', { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Calls back with the files that are chosen, or dropped anywhere on the page. */
export function onFiles(take) {
  find('input[type=file]')?.addEventListener('change', ({ target }) => {
    take([...target.files]);
    target.value = '';
  });
  addEventListener('dragover', event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    page.classList.add('dragging');
  });
  addEventListener('dragleave', () => page.classList.remove('dragging'));
  addEventListener('drop', event => {
    page.classList.remove('dragging');
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}

/** A form whose answer follows what is typed in it. */
export class Live {
  #running;
  #timer;

  /** `fill` adds to what is posted, `shown` follows each answer, and `progress` gets the share that is done. */
  constructor(form, { within = form.parentElement, fill, shown, progress } = {}) {
    Object.assign(this, { form, within, fill, shown, progress, address: form.getAttribute('action') });
    form.addEventListener('submit', event => event.preventDefault());
    within.addEventListener('click', ({ target }) => target.dataset.download && this.download(target.dataset.download, target));
  }

  body() {
    const body = new FormData(this.form);
    return this.fill?.(body) ?? body;
  }

  /** Once typing pauses. */
  soon(milliseconds = 250) {
    clearTimeout(this.#timer);
    this.within.setAttribute('aria-busy', true);
    this.#timer = setTimeout(() => this.refresh(), milliseconds);
  }

  /** A newer run takes the place of one that is under way, which the server then gives up. */
  async refresh() {
    this.cancel();
    const run = this.#running = new AbortController();
    this.within.setAttribute('aria-busy', true);
    await this.#guarded(async () => this.#show(await this.#read(await this.#post(this.address, this.body(), run.signal))));
    if (this.#running === run) this.within.removeAttribute('aria-busy');
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#running?.abort();
  }

  /** The data that an address gives. If it gives a refusal instead, that is shown. */
  ask(address, body) {
    return this.#guarded(async () => {
      const response = await this.#post(address, body);
      return response.headers.get('Content-Type') === 'application/json' ? response.json() : this.#show(await response.text(), 'flaws');
    });
  }

  open(address, file) {
    const body = new FormData();
    body.append('file', file);
    return this.ask(address, body);
  }

  async download(format, button, address = this.address) {
    const body = this.body();
    body.set('as-file', format);
    button.classList.add('waiting');
    await this.#guarded(async () => {
      const response = await this.#post(address, body);
      const name = /filename="?([^";]+)/.exec(response.headers.get('Content-Disposition'))?.[1];
      if (name) return save(await response.blob(), name);
      this.#show(await response.text(), 'flaws');
      this.#part('flaws').scrollIntoView({ block: 'nearest' });
    });
    button.classList.remove('waiting');
  }

  #part(name) {
    return find(`[data-part=${name}]`, this.within);
  }

  #post(address, body, signal) {
    return fetch(`${address}${address.includes('?') ? '&' : '?'}lang=${page.lang}`, { method: 'POST', body, signal });
  }

  async #guarded(step) {
    try {
      return await step();
    } catch (error) {
      if (error.name === 'AbortError') return;
      if (!/fetch|network|load failed/i.test(error.message)) throw error;
      this.#part('flaws').replaceChildren(element('p', { className: 'flaw', textContent: page.dataset.offline }));
    }
  }

  /** A long run sends lines such as "%0.35" before its answer. */
  async #read(response) {
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let text = '';
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      text += piece.value;
      for (let line; (line = /^%([\d.]+)\n/.exec(text)); text = text.slice(line[0].length)) this.progress?.(Number(line[1]));
    }
    return text;
  }

  #show(html, only) {
    const focused = document.activeElement;
    const answer = element('template', { innerHTML: html }).content;
    for (const fresh of findAll(only ? `[data-part=${only}]` : '[data-part]', answer)) {
      const part = this.#part(fresh.dataset.part);
      if (!part) continue;
      Object.keys(part.dataset).forEach(key => delete part.dataset[key]);
      Object.assign(part.dataset, fresh.dataset);
      part.replaceChildren(...fresh.childNodes);
    }
    if (!focused.isConnected) this.form.elements[focused.name]?.focus();
    this.shown?.(findAll('.flaw', this.#part('flaws')));
  }
}
