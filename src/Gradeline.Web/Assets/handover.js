// Takes a sheet from one page to a lab's. It waits in the tab's own storage, so that the lab's page can undo taking it.

import { find } from './live.js';

const key = 'handover';

/** Where storage is full or forbidden, it says so and stays on this page. */
export function handOver(experiment, sheets, fields = {}) {
  try {
    sessionStorage.setItem(key, JSON.stringify({ experiment, sheets, fields }));
    location.assign(`/lab/${experiment}`);
  } catch {
    find('#not-carried').hidden = false;
  }
}

/** What was handed to this page, once. */
export function takeOver() {
  try {
    const handed = JSON.parse(sessionStorage.getItem(key));
    sessionStorage.removeItem(key);
    return location.pathname === `/lab/${handed?.experiment}` ? handed : null;
  } catch {
    return null;
  }
}
