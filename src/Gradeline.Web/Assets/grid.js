// A table of cells that behaves as a small spreadsheet. It only holds text: all reading is done by the server.

import { element } from './live.js';

const spareRows = 2, leastColumns = 4;

/** A short text is never wrapped, and a long one that is alone in its row spills over it. */
const shortText = 15, longText = 45;
const steps = { ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

export const textOf = cell => cell?.text ?? cell ?? '';
const letters = column => (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + column % 26);

/** Cells as a spreadsheet copies them: apart by tabs, and in quotes if they hold a line break. */
export function cellsOf(text) {
  const rows = [[]];
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '') + '\n';
  for (const [, quoted, plain, end] of lines.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === '\n') rows.push([]);
  }
  return rows.slice(0, -1);
}

export class Grid {
  #rows = [];
  #reachable;
  #isEditing = false;

  /** Where a row's run of Tabs began, which is where Enter goes in the next. */
  #firstColumn = null;

  /** `editing` comes before a cell's first change and `edited` after each. `pasted` gets text for several cells, with its place. */
  constructor(table, { editing, edited, pasted, undone }) {
    Object.assign(this, { table, undone });
    table.addEventListener('pointerdown', () => this.#firstColumn = null);
    table.addEventListener('input', ({ target }) => {
      if (!this.#isEditing) editing();
      this.#isEditing = true;
      this.put(...this.#placeOf(target), target.textContent);
      this.#grow();
      edited();
    });
    table.addEventListener('paste', event => {
      const text = event.clipboardData.getData('text/plain');
      if (!/[\t\n]/.test(text)) return;
      event.preventDefault();
      pasted(text, ...this.#placeOf(event.target.closest?.('td') ?? document.activeElement));
    });
    table.addEventListener('focusin', ({ target }) => {
      this.#isEditing = false;
      this.#reach(target.parentElement);
      getSelection().selectAllChildren(target);
    });
    table.addEventListener('keydown', event => this.#move(event));
  }

  show(rows) {
    const focused = this.table.contains(document.activeElement) && this.#placeOf(document.activeElement);
    this.#rows = rows;
    this.table.replaceChildren();
    this.table.insertRow().append(element('td'));
    this.#grow();
    this.#reach(this.table.rows[1]);
    if (focused) this.cell(...focused)?.focus();
  }

  put(row, column, text) {
    while (this.#rows.length <= row) this.#rows.push([]);
    while (this.#rows[row].length < column) this.#rows[row].push('');
    this.#rows[row][column] = text;
  }

  cell(row, column) {
    return row >= 0 && column >= 0 ? this.table.rows[row + 1]?.cells[column + 1] : null;
  }

  /** Marks the cell, or else the row or the column, that each flaw names. A click on the flaw leads there. */
  mark(flaws) {
    for (const marked of this.table.querySelectorAll('[aria-invalid]')) {
      marked.removeAttribute('aria-invalid');
      marked.removeAttribute('title');
    }
    for (const flaw of flaws) {
      const { row, column } = flaw.dataset;
      const cell = (row || column) && this.table.rows[row ?? 0]?.cells[column ?? 0];
      if (!cell) continue;
      cell.setAttribute('aria-invalid', true);
      cell.title = flaw.textContent;
      flaw.addEventListener('click', () => this.cell((row ?? 1) - 1, (column ?? 1) - 1).focus());
    }
  }

  #placeOf(cell) {
    return [cell.parentElement.rowIndex - 1, cell.cellIndex - 1];
  }

  /** There is always an empty row and an empty column to type into. */
  #grow() {
    const { table } = this;
    const width = Math.max(leastColumns, ...this.#rows.map(row => row.findLastIndex(textOf) + 2));
    while (table.rows.length <= this.#rows.length + spareRows) {
      const row = table.insertRow();
      row.append(element('th', { scope: 'row', textContent: row.rowIndex }));
    }
    [...table.rows].forEach((line, index) => {
      const cells = this.#rows[index - 1] ?? [];
      for (let column = line.cells.length - 1; column < width; column++) {
        line.append(index === 0 ? element('th', { scope: 'col', textContent: letters(column) }) : element('td', {
          contentEditable: 'plaintext-only', spellcheck: false, autocapitalize: 'off', tabIndex: line === this.#reachable ? 0 : -1,
          textContent: textOf(cells[column]), ariaLabel: letters(column) + index,
        }));
      }
      cells.forEach((cell, column) => line.cells[column + 1]?.classList.toggle('short', textOf(cell).length < shortText));
      line.classList.toggle('title', cells.findLastIndex(textOf) === 0 && (index === 1 || textOf(cells[0]).length > longText));
    });
  }

  /** Tab goes along one row, as in a spreadsheet, and then leaves the grid. */
  #reach(line) {
    this.#reachable?.querySelectorAll('td').forEach(cell => cell.tabIndex = -1);
    (this.#reachable = line).querySelectorAll('td').forEach(cell => cell.tabIndex = 0);
  }

  /** Left and right move the caret instead, while there is text for it to move through. */
  #move(event) {
    const step = steps[event.key], { isCollapsed, focusOffset } = getSelection(), [row, column] = this.#placeOf(event.target);
    if (event.key === 'F2') getSelection().collapseToEnd();
    if (event.key === 'Tab') this.#firstColumn ??= column;
    if ((event.key === 'Escape' && this.#isEditing) || (event.code === 'KeyZ' && (event.ctrlKey || event.metaKey))) {
      event.preventDefault();
      return this.undone();
    }

    const isEnter = event.key === 'Enter';
    if (!step || (event.shiftKey && !isEnter) || event.altKey) return;
    if (step[1] !== 0 && isCollapsed && focusOffset !== (step[1] < 0 ? 0 : event.target.textContent.length)) return;
    event.preventDefault();
    this.cell(event.shiftKey ? row - 1 : row + step[0], isEnter ? this.#firstColumn ?? column : column + step[1])?.focus();
    this.#firstColumn = null;
  }
}
