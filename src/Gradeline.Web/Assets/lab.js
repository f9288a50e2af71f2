// A lab's sheet: its grid, what was typed in it, and the report that follows.

import { Grid, cellsOf } from './grid.js';
import { Live, element, find, findAll, kept, onFiles, restore } from './live.js';

const form = find('#work'), undo = find('#undo'), { worksheet, rig } = form.elements;
const isCorrection = name => /^(meaning|unit|read)-/.test(name);
const fresh = () => ({ sheets: JSON.parse(form.dataset.sheet), fields: {}, isUntouched: true });
const earlier = [];

export let state = kept.read() ?? fresh();

const shownSheet = () =>
  state.sheets.find(sheet => sheet.name === state.fields.worksheet) ?? state.sheets.find(sheet => !sheet.hidden) ?? state.sheets[0];

const grid = new Grid(find('.grid table'), { edited: changed, pasted });
const live = new Live(form, {
  fill(body) {
    Object.entries(state.fields).forEach(([name, value]) => body.set(name, value));
    body.set('sheet', JSON.stringify(state.sheets));
    if (state.isUntouched) body.set('untouched', 1);
  },
  shown: flaws => grid.mark(flaws.filter(flaw => [undefined, shownSheet().name].includes(flaw.dataset.sheet))),
});

/** Makes a change that reaches many cells, and that can be taken back. */
export function change(step) {
  earlier.push(structuredClone(state));
  step(state);
  state.isUntouched = false;
  show();
}

function changed() {
  state.isUntouched = false;
  kept.write(state);
  live.soon();
}

function show() {
  worksheet.replaceChildren(...state.sheets.map(({ name }) => element('option', { value: name ?? '', textContent: name })));
  worksheet.disabled = find('#worksheets').hidden = state.sheets.length < 2;
  findAll('[data-part=columns] *').forEach(control => control.remove());
  form.reset();
  restore(form, { ...state.fields, worksheet: shownSheet().name });
  undo.disabled = earlier.length === 0;
  grid.show(shownSheet().rows);
  kept.write(state.isUntouched ? null : state);
  live.refresh();
}

function replace(sheets) {
  change(() => state = { sheets, fields: rig ? { rig: rig.value } : {} });
}

async function open(file) {
  const sheets = await live.open('/sheet/open', file);
  if (sheets) replace(sheets);
}

/** A table that is pasted at the corner is a whole sheet, and nothing of the one before may show through it. */
function pasted(text, row, column) {
  const cells = cellsOf(text), isWhole = row === 0 && column === 0 && cells.length > 1;
  if (isWhole) return text.includes('\t') ? replace([{ name: '', rows: cells }]) : open(new File([text], 'pasted.csv'));
  change(() => cells.forEach((line, down) => line.forEach((cell, across) => grid.put(row + down, column + across, cell))));
}

form.addEventListener('change', ({ target }) => {
  if (!target.name) return;
  // A sheet that is still blank becomes that rig's own.
  if (target === rig && state.isUntouched && !location.search.includes('example')) return location.search = rig.value && `rig=${rig.value}`;
  if (target === worksheet) return change(() => state.fields = { rig: rig.value, worksheet: worksheet.value });

  const unit = form.elements[target.name.replace('meaning-', 'unit-')];
  if (unit && unit !== target) unit.value = '';
  const fields = [...new FormData(form)].filter(([name]) => isCorrection(name) || name === target.name);
  Object.assign(state.fields, Object.fromEntries(fields));
  changed();
});
form.addEventListener('click', ({ target }) => {
  if (target.matches('button[data-save]')) live.download(target.dataset.save, target, form.dataset.save);
});
undo.addEventListener('click', () => {
  state = earlier.pop();
  show();
});
find('#restart').addEventListener('click', () => {
  earlier.push(state);
  state = fresh();
  show();
});
onFiles(([file]) => open(file));
show();
