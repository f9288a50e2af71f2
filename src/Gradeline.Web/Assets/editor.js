// A text with numbered lines, and the run of it.

import { Live, element, find, kept, onFiles, restore, save } from './live.js';

const form = find('#work'), { text } = form.elements, lines = find('.lines'), bar = find('progress');
const live = new Live(form, { shown: mark, progress: share => bar.value = share });
let { fileName } = kept.read() ?? form.dataset, runs = 0;

function number() {
  const count = text.value.split('\n').length;
  if (lines.dataset.count === String(count)) return;
  lines.dataset.count = count;
  lines.replaceChildren(element('pre', { textContent: Array.from({ length: count }, (_, index) => index + 1).join('\n') }));
  lines.scrollTop = text.scrollTop;
}

function select(row) {
  const all = text.value.split('\n'), start = all.slice(0, row - 1).reduce((sum, line) => sum + line.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start + (all[row - 1]?.length ?? 0));
}

function mark(flaws) {
  lines.querySelectorAll('mark').forEach(old => old.remove());
  const placed = flaws.filter(flaw => flaw.dataset.row);
  for (const flaw of placed) {
    const { row } = flaw.dataset, band = element('mark', { title: flaw.textContent, textContent: row });
    band.style.setProperty('--row', row);
    lines.append(band);
    flaw.addEventListener('click', () => select(row));
  }
  if (placed.length > 0) text.scrollTop = lines.querySelector('mark').offsetTop - text.clientHeight / 2;
}

async function run() {
  const own = ++runs;
  bar.removeAttribute('value');
  find('#running').hidden = false;
  await live.refresh();
  if (own === runs) find('#running').hidden = true;
}

function edited() {
  kept.write({ ...Object.fromEntries(new FormData(form)), fileName });
  if (find('#result .report')) find('#result').dataset.stale = form.dataset.stale;
  number();
}

/** As typing would, so that Ctrl+Z brings the old text back. That is too slow for a whole city's network. */
function replace(whole) {
  text.select();
  text.focus();
  if (whole.length > 20_000 || !document.execCommand('insertText', false, whole)) text.value = whole;
  text.setSelectionRange(0, 0);
  text.scrollTop = 0;
  edited();
  run();
}

form.addEventListener('input', edited);
form.addEventListener('submit', run);
text.addEventListener('scroll', () => lines.scrollTop = text.scrollTop);
text.addEventListener('keydown', event => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && run());
find('#cancel').addEventListener('click', () => {
  live.cancel();
  find('#run').focus();
});
find('#restart').addEventListener('click', () => {
  ({ fileName } = form.dataset);
  replace(text.defaultValue);
});
find('#save').addEventListener('click', () => save(new Blob([text.value]), fileName));
onFiles(async ([file]) => {
  const whole = await live.open('/text/open', file);
  if (whole === undefined) return;
  fileName = file.name;
  replace(whole);
});
restore(form, kept.read());
number();
run();
