// The reader's question, which stands where the report would be, and the list of the answers that were given.

import { element, find } from './live.js';

export class Questions {
  #result = find('#result');
  #answers = find('#answers');
  #wasAnswered = false;

  /** `answered` gets an answer as the server wrote it, and `withdrawn` the position of one that was given earlier. */
  constructor(live, { answered, withdrawn }) {
    Object.assign(this, { live, answered, withdrawn });
    this.#result.addEventListener('click', ({ target }) => {
      const button = target.closest('[data-answer]');
      if (button) this.#take(JSON.parse(button.dataset.answer));
    });
    this.#result.addEventListener('submit', event => {
      event.preventDefault();
      this.#checkValue(event.target);
    });
  }

  list(answers) {
    const label = this.#answers.dataset.withdraw;
    this.#answers.hidden = answers.length === 0;
    find('ul', this.#answers).replaceChildren(...answers.map(({ text }, position) => {
      const button = element('button', { type: 'button', textContent: label, ariaLabel: `${label}: ${text}` });
      button.addEventListener('click', () => this.withdrawn(position));
      const item = element('li');
      item.append(element('span', { textContent: text }), button);
      return item;
    }));
  }

  /** What was pressed is gone, so the focus moves to the next question or to the report. */
  shown() {
    if (this.#wasAnswered) find('input:not([type=hidden]), button', this.#result)?.focus();
    this.#wasAnswered = false;
  }

  #take(answer) {
    // A second click, before the report comes, would answer the same question again.
    if (this.#wasAnswered) return;
    this.#wasAnswered = !answer.experiment;
    this.answered(answer);
  }

  async #checkValue(form) {
    const answer = await this.live.ask(form.getAttribute('action'), new FormData(form));
    if (!answer || !form.isConnected) return;
    if (!answer.problem) return this.#take(answer);
    Object.assign(find('#bad-value'), { textContent: answer.problem, hidden: false });
    form.elements.value.setAttribute('aria-invalid', true);
    form.elements.value.focus();
  }
}
