// A sample from any generator and seed, and the curve of its collisions.
"use strict";
{
  const figure = new Figure("sample"), plot = one(figure.form, "svg", SVGElement);

  figure.draw = (answer) => {
    plot.closest("div")?.toggleAttribute("hidden", !answer?.growth);
    if (!answer?.growth) return;
    const { n, top, found, mean } = answer.growth;
    /** @param {[number, number][]} curve */
    const points = (curve) => curve.map(([draws, count]) => `${60 + (290 * draws) / n},${160 - (150 * count) / top}`).join(" ");
    one(plot, ".mean", SVGElement).setAttribute("points", points(mean));
    one(plot, ".found", SVGElement).setAttribute("points", points(found));
    one(plot, ".top", SVGElement).textContent = String(top);
    one(plot, ".end", SVGElement).textContent = `${n.toLocaleString("en")} draw${n === 1 ? "" : "s"}`;
  };

  figure.engine.ask("generators", {}, (outcome) => {
    if (!("answer" in outcome)) return figure.show(outcome);
    for (const name of outcome.answer.generators ?? []) one(figure.form, "select", HTMLSelectElement).add(new Option(name));
    figure.start();
  });
}
