// A virtual bench: its controls, its stopwatch, and the recording of a run into the lab's grid.

import { textOf } from './grid.js';
import { change, grid, state } from './lab.js';
import { Live, find, findAll, kept, restore } from './live.js';

/** A long wait, such as a tank's draining, is played in so many seconds. */
const longestWait = 8;

const form = find('#bench'), button = find('#stopwatch'), dial = find('[role=timer]'), collected = find('#collected');
const recorded = find('#recorded');
const bench = find('[data-part=readouts]').dataset;
const written = (value, least, most = least) =>
  value.toLocaleString(document.documentElement.lang, { minimumFractionDigits: least, maximumFractionDigits: most, useGrouping: false })
    .replace('-', '−');

let started = null, elapsed = 0;

const live = new Live(form, {
  within: find('.bench'),
  fill: body => body.set('readings', state.readings ?? 0),
  shown() {
    find('.stopwatch').hidden = !bench.flow && !bench.duration;
    showTime();
  },
});

function showTime() {
  dial.textContent = written(elapsed, 2) + dial.dataset.unit;
  collected.textContent = bench.flow ? written(1000 * bench.flow * elapsed, 2) + collected.dataset.unit : '';
  button.textContent = started === null ? button.dataset.start : button.dataset.stop;
}

function tick() {
  if (started === null) return;
  const duration = Number(bench.duration ?? Infinity), pace = bench.duration ? Math.max(1, duration / longestWait) : 1;
  elapsed = Math.min(duration, pace * (performance.now() - started) / 1000);
  started = elapsed < duration ? started : null;
  showTime();
  requestAnimationFrame(tick);
}

function resetTime() {
  [started, elapsed, recorded.textContent] = [null, 0, ''];
  showTime();
}

function moved() {
  for (const slider of findAll('[type=range]', form)) {
    const shown = find('[data-unit]', slider.parentElement);
    slider.ariaValueText = shown.textContent = written(slider.valueAsNumber, 0, 4) + shown.dataset.unit;
  }
  resetTime();
  live.soon(20);
}

/** The answer is a sheet with one run. After the first, only its row is wanted, under the next number. */
async function record() {
  const body = live.body();
  tick();
  if (bench.flow) body.set('timed', elapsed);
  resetTime();
  const run = await live.ask(`${live.address}/record`, body);
  if (!run) return;
  change(sheet => {
    const { rows } = sheet.sheets[0], own = run.sheet[0].rows, filled = row => row?.filter(textOf).length ?? 0;
    if (sheet.isUntouched || run.replaces) {
      // A line that the bench leaves open, such as the student's name, stays as it was typed.
      sheet.sheets[0].rows = own.map((row, at) => filled(row) === 1 && textOf(rows[at]?.[0]) === textOf(row[0]) ? rows[at] : row);
    } else {
      const last = rows.findLastIndex(filled), number = Math.max(0, ...rows.map(row => Number(textOf(row[0])) || 0)) + 1;
      rows[last + 1] = [String(number), ...own.at(-1).slice(1)];
    }
    sheet.readings = (sheet.readings ?? 0) + 1;
    sheet.controls = Object.fromEntries(new FormData(form));
  });
  recorded.textContent = recorded.dataset.text;
  grid.table.parentElement.scrollTop = grid.table.offsetHeight;
  live.refresh();
}

button.addEventListener('click', () => {
  tick();
  started = started === null ? performance.now() : null;
  tick();
  showTime();
});
form.addEventListener('input', moved);
form.addEventListener('submit', record);
restore(form, kept.read()?.controls);
moved();
