// A relation's form. Its values live in the address, which can then be shared.

import { Live, find, findAll } from './live.js';

const form = find('#work');
const live = new Live(form, { fill: () => new FormData(), shown });

/** A value's own fault stands under its field. */
function shown(flaws) {
  findAll('.flaw', form).forEach(flaw => flaw.remove());
  findAll('[aria-invalid]', form).forEach(field => field.removeAttribute('aria-invalid'));
  for (const flaw of flaws) {
    const field = findAll('[name]', form).find(each => each.name === flaw.dataset.field);
    field?.setAttribute('aria-invalid', true);
    field?.after(flaw);
  }
}

function follow() {
  const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()));
  live.address = location.pathname + (query.size ? `?${query}` : '');
  history.replaceState(null, '', live.address);
  findAll('.languages a').forEach(link => link.search = new URLSearchParams([...query, ['lang', link.lang]]));
}

form.addEventListener('input', () => {
  follow();
  live.soon();
});
follow();
shown(findAll('.flaw', find('#flaws')));
