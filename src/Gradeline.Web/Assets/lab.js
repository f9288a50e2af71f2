// A lab's sheet: its grid, what was typed in it, and the report that follows.

import { Grid, cellsOf } from './grid.js';
import { handOver, takeOver } from './handover.js';
import { Live, element, find, kept, onFiles, restore } from './live.js';
import { Questions } from './question.js';

const mostUndone = 200;
const form = find('#work'), undo = find('#undo'), columns = find('[data-part=columns]'), { worksheet, rig } = form.elements;
const isCorrection = name => /^(meaning|unit|read)-/.test(name);
const fresh = () => ({ sheets: JSON.parse(form.dataset.sheet), fields: rig ? { rig: usualRig } : {}, isUntouched: true });
const earlier = [], usualRig = rig?.value;

export let state = kept.read() ?? fresh();

/** The worksheet that was chosen, or else the one in which the server found the readings. */
const shownSheet = () => state.sheets.find(sheet => sheet.name === (state.fields.worksheet ?? state.found))
  ?? state.sheets.find(sheet => !sheet.hidden) ?? state.sheets[0];

/** What an earlier release kept has none. */
const answers = () => state.answers ?? [];

export const grid = new Grid(find('.grid table'), { editing: remember, edited: changed, pasted, undone: takeBack });
const live = new Live(form, {
  fill(body) {
    body.delete('worksheet');
    Object.entries(state.fields).forEach(([name, value]) => body.set(name, value));
    body.set('sheet', JSON.stringify(state.sheets));
    body.set('shown', shownSheet().name ?? '');
    body.set('answers', JSON.stringify(answers()));
    if (state.isUntouched) body.set('untouched', 1);
  },
  shown(flaws) {
    if (!state.found && !state.fields.worksheet && columns.dataset.sheet) {
      worksheet.value = state.found = columns.dataset.sheet;
      grid.show(shownSheet().rows);
    }
    grid.mark(flaws.filter(flaw => [undefined, shownSheet().name].includes(flaw.dataset.sheet)));
    const isWritten = value => shownSheet().rows.some(row => row.includes(value));
    const hasChoices = Object.entries(state.fields).some(([name, value]) => value && !name.startsWith('read-') && !isWritten(value));
    find('#choices').hidden = !hasChoices && answers().length === 0;
    questions.shown();
  },
});
const questions = new Questions(live, {
  answered({ experiment, ...answer }) {
    if (!experiment) return change(() => state.answers = [...answers(), answer]);
    // What the columns were said to hold belongs to this experiment.
    handOver(experiment, state.sheets, Object.fromEntries(Object.entries(state.fields).filter(([name]) => !isCorrection(name))));
  },
  withdrawn: position => change(() => state.answers.splice(position, 1)),
});

/** Makes a change that reaches many cells, and that can be taken back. */
export function change(step) {
  remember();
  step(state);
  state.isUntouched = false;
  show();
}

function remember() {
  earlier.push(structuredClone(state));
  earlier.splice(0, earlier.length - mostUndone);
  undo.disabled = false;
}

function takeBack() {
  state = earlier.pop() ?? state;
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
  columns.replaceChildren();
  questions.list(answers());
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

/** A sheet from another page keeps its rig only if that rig has this experiment too. */
function receive({ sheets, fields }) {
  const hasRig = [...rig.options].some(option => option.value === fields.rig);
  change(() => state = { sheets, fields: { ...fields, rig: hasRig ? fields.rig : '' } });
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
  if (target === worksheet) {
    return change(() => Object.assign(state, { fields: { rig: rig.value, worksheet: worksheet.value }, answers: [] }));
  }

  remember();
  const unit = form.elements[target.name.replace('meaning-', 'unit-')];
  if (unit && unit !== target) unit.value = '';
  const fields = [...new FormData(form)].filter(([name]) => isCorrection(name) || name === target.name);
  Object.assign(state.fields, Object.fromEntries(fields));
  changed();
});
form.addEventListener('click', ({ target }) => {
  if (target.matches('button[data-save]')) live.download(target.dataset.save, target, form.dataset.save);
});
undo.addEventListener('click', takeBack);
find('#restart').addEventListener('click', () => {
  remember();
  state = fresh();
  show();
});

// The same lab in another tab is the same sheet.
addEventListener('storage', ({ key }) => {
  const other = key === kept.key && (kept.read() ?? fresh());
  if (!other || JSON.stringify(other) === JSON.stringify(state)) return;
  remember();
  state = other;
  show();
});
onFiles(([file]) => open(file));

const handed = takeOver();
if (handed) receive(handed);
else show();
