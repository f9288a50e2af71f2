// Opens a file that is dropped on the first page on the page of its own lab.

import { handOver } from './handover.js';
import { Live, find, findAll, onFiles } from './live.js';

const form = find('#start'), question = find('.question');
const live = new Live(form, { within: form });
let sheets;

async function open(file) {
  question.hidden = true;
  find('#flaws').replaceChildren();
  form.setAttribute('aria-busy', true);
  const found = await live.open(form.getAttribute('action'), file);
  form.removeAttribute('aria-busy');
  if (!found) return;

  sheets = found.sheets;
  if (found.experiments.length === 1) return handOver(found.experiments[0], sheets);
  findAll('button', question).forEach(button => button.hidden = !found.experiments.includes(button.value));
  question.hidden = false;
  find('button:not([hidden])', question).focus();
}

question.addEventListener('click', ({ target }) => target.matches('button') && handOver(target.value, sheets));
onFiles(([file]) => open(file));
