// Marks the sheets that are dropped, and again whenever a choice changes.

import { Live, find, kept, onFiles, restore } from './live.js';

const form = find('#work');
let files = [], isExample = false;

const live = new Live(form, {
  fill(body) {
    files.forEach(file => body.append('sheets', file));
    if (isExample) body.set('example', 1);
  },
});

function mark(chosen) {
  [files, isExample] = [chosen, chosen.length === 0];
  find('#chosen').textContent = files.map(file => file.name).join(', ');
  live.refresh();
}

form.addEventListener('change', ({ target }) => {
  if (!target.name) return;
  const { hints, ...choices } = Object.fromEntries(new FormData(form));
  kept.write(choices);
  if (isExample || files.length > 0) live.refresh();
});
find('#example').addEventListener('click', () => {
  form.elements.experiment.value = find('option[selected]', form.elements.experiment).value;
  mark([]);
});
onFiles(mark);
restore(form, kept.read());
