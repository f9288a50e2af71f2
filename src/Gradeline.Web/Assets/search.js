// Narrows the list of relations to those that have every word typed.

import { find, findAll } from './live.js';

const box = find('[type=search]');
const folded = text => text.toLowerCase().normalize('NFD').replace(/[\p{M}'’ʼ]/gu, '');

/** A long word's ending is left off, since Ukrainian and Russian decline it. */
const stemOf = word => word.length > 5 ? word.slice(0, -2) : word;

function narrow() {
  const stems = folded(box.value).split(/\s+/).map(stemOf);
  findAll('.topics li').forEach(item => item.hidden = !stems.every(stem => folded(item.dataset.words).includes(stem)));
  findAll('.topics section').forEach(topic => topic.hidden = !find('li:not([hidden])', topic));
  find('#none').hidden = find('.topics li:not([hidden])') !== null;
}

box.addEventListener('input', narrow);
narrow();
