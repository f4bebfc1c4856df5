// Opens a chunk in the listing that uses it. Its name becomes a comment and its lines are indented
// with spaces, so that the listing copies as code. The history remembers which chunks are open.
"use strict";
{
  /** @type {Promise<boolean> | undefined} */
  let loading;

  /** The chunks are loaded when the first is wanted. @returns {Promise<boolean>} whether they are there */
  const loadChunks = () =>
    (loading ??= new Promise((resolve) => {
      const script = make("script");
      script.src = "scripts/chunks.js";
      script.onload = script.onerror = () => {
        const isLoaded = typeof CHUNKS !== "undefined";
        if (!isLoaded) loading = undefined;
        script.remove();
        resolve(isLoaded);
      };
      document.head.append(script);
    }));

  /** @param {Element} button */
  const isOpen = (button) => button.getAttribute("aria-expanded") === "true";

  /** @param {Element} listing @param {Element} use @returns {string} the spaces at the start of its line */
  const indentOf = (listing, use) => {
    const before = new Range();
    before.setStart(listing, 0);
    before.setEndBefore(use);
    return /^ */.exec(before.toString().split("\n").at(-1) ?? "")?.[0] ?? "";
  };

  /** @param {HTMLAnchorElement} use @param {string} indent @returns {HTMLElement} */
  const codeOf = (use, indent) => {
    const code = make("span");
    code.className = "unfolded";
    code.innerHTML = `\n${CHUNKS[use.hash.slice(1)]}`; // made by the build, from paper.nw alone
    const texts = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
    for (let text; (text = texts.nextNode()); )
      if (!text.parentElement?.closest(".use")) text.nodeValue = text.nodeValue?.replace(/\n(?!\n)/g, `\n${indent}`) ?? "";
    addButtons(code);
    return code;
  };

  /** @param {HTMLButtonElement} button */
  const toggle = (button) => {
    const listing = button.closest("pre"), previous = button.previousElementSibling;
    if (!listing || !previous) return;
    if (isOpen(button)) {
      button.nextElementSibling?.remove();
      previous.replaceWith(uses.get(button) ?? "");
    } else if (previous instanceof HTMLAnchorElement) {
      const [opener, closer] = listing.dataset.language === "c" ? ["/* ", " */"] : ["# ", ""];
      const name = make("a", `⟨${previous.title.replace(/\*(?=\/)|\/(?=\*)/g, "$& ")}⟩`), comment = make("span", opener, name, closer);
      name.href = previous.href;
      comment.className = "comment";
      button.after(codeOf(previous, indentOf(listing, previous)));
      previous.replaceWith(comment);
    }
    button.setAttribute("aria-expanded", String(!isOpen(button)));
  };

  const buttons = () => /** @type {HTMLButtonElement[]} */ ([...document.querySelectorAll(".unfold")]);

  const remember = () => {
    const unfolded = buttons().flatMap((button, i) => (isOpen(button) ? [i] : []));
    history.replaceState({ ...history.state, unfolded }, "");
  };

  /** @param {HTMLButtonElement} button */
  const respond = async (button) => {
    const isLoaded = await loadChunks();
    for (const note of document.querySelectorAll(".not-loaded")) note.remove();
    if (isLoaded) {
      toggle(button);
      remember();
      giveCues();
    } else {
      const note = make("p", "The chunk could not be loaded. Press the sign to try again, or follow the chunk’s name.");
      note.className = "not-loaded complaint";
      note.setAttribute("role", "alert");
      button.closest("pre")?.after(note);
    }
  };

  /** The link that each button stands beside while its chunk is closed. @type {WeakMap<Element, Element>} */
  const uses = new WeakMap();

  /** @param {Element | Document} within */
  const addButtons = (within) => {
    for (const use of within.querySelectorAll(within === document ? "pre a.use" : "a.use")) {
      const button = make("button");
      button.className = "unfold";
      button.setAttribute("aria-expanded", "false");
      button.setAttribute("aria-label", `Open in place: ${use.getAttribute("title")}`);
      button.onclick = () => respond(button);
      uses.set(button, use);
      use.after(button);
    }
  };

  /** An outer chunk comes before those within it, so each place is right when its turn comes. @param {number[]} places */
  const reopen = async (places) => {
    if (places.length === 0 || !(await loadChunks())) return;
    for (const i of places) if (buttons()[i] && !isOpen(buttons()[i])) toggle(buttons()[i]);
    giveCues();
  };

  addButtons(document);
  reopen(history.state?.unfolded ?? []);
  // A link within the page starts a new entry in the history.
  addEventListener("hashchange", remember);
}
