// Keeps a form's fields in the page's address, so that they survive Back and can be sent as a link.
"use strict";

const Address = (() => {
  // Browsers refuse a page that rewrites its address too often, as a slider would.
  const PAUSE = 350;
  let timer = 0, waiting = "";

  function write() {
    if (waiting) history.replaceState(history.state, "", waiting);
    waiting = "";
  }

  function writeAndPause() {
    timer = waiting ? setTimeout(writeAndPause, PAUSE) : 0;
    write();
  }

  /** @param {Fields} fields @param {string} anchor */
  function remember(fields, anchor = "") {
    waiting = `?${new URLSearchParams(fields)}${anchor && "#"}${anchor}`;
    if (!timer) writeAndPause();
  }

  // The reader may be about to leave, or to copy the address.
  for (const event of ["click", "focusout", "blur", "beforeunload"]) addEventListener(event, write, true);
  addEventListener("popstate", () => (waiting = ""));
  return { remember };
})();
