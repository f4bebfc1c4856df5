// On a page that was opened from the search, marks the words in the passage and brings the first into view.
"use strict";
{
  const query = new URLSearchParams(location.search).get("find");
  const passage = document.getElementById(location.hash.slice(1));

  /** @param {Element} within @param {Term[]} terms @returns {Range[]} */
  const rangesIn = (within, terms) => {
    /** @type {{node: Node, start: number}[]} */
    const nodes = [];
    const walker = document.createTreeWalker(within, NodeFilter.SHOW_TEXT);
    let text = "";
    for (let node; (node = walker.nextNode()); text += node.nodeValue) {
      if (node.parentElement?.closest("math")) text += " ";
      nodes.push({ node, start: text.length });
    }
    /** @param {number} at @param {number} slack @returns {[Node, number]} */
    const place = (at, slack) => {
      const { node, start } = nodes.filter(({ start }) => start <= at - slack).at(-1) ?? nodes[0];
      return [node, Math.max(0, Math.min(at - start, node.nodeValue?.length ?? 0))];
    };
    return Words.matches(text, terms).map(([from, to]) => {
      const range = new Range();
      range.setStart(...place(from, 0));
      range.setEnd(...place(to, 1));
      return range;
    });
  };

  if (query && passage) {
    passage.classList.add("hit");
    const ranges = rangesIn(passage, Words.termsOf(query));
    if ("highlights" in CSS) CSS.highlights.set("hit", new Highlight(...ranges));
    // After Back or a reload, the browser returns to where the reader was.
    const [entry] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    const bringIntoView = () => {
      const first = ranges.find((range) => range.getBoundingClientRect().height > 0);
      passage.scrollIntoView();
      // What leads up to a passage often explains it.
      scrollBy(0, Math.min(0, passage.getBoundingClientRect().top - innerHeight / 5));
      if (!first) return;
      const box = first.startContainer.parentElement?.closest("pre, .wide");
      if (first.getBoundingClientRect().bottom > 0.8 * innerHeight) scrollBy(0, first.getBoundingClientRect().top - innerHeight / 3);
      if (first.getBoundingClientRect().right > innerWidth - 20) box?.scrollBy(first.getBoundingClientRect().left - innerWidth / 3, 0);
    };
    if (entry?.type === "navigate") addEventListener("load", () => document.fonts.ready.then(bringIntoView));
  }
}
