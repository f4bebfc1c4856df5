// The form for the questions of `collide odds` and `collide solve`. A field is shown if the question reads it.
"use strict";
{
  const figure = new Figure("questions");
  /** @param {string} name */
  const typed = (name) => figure.field(name).value;

  /** @returns {string[]} */
  const neededFields = () => {
    const want = typed("want"), model = typed("model");
    if (want === "implied") return ["n", "observed"];
    const seeksSize = want === "length" || want === "bits", hasEvent = seeksSize || want === "odds" || want === "probability";
    const isEqual = seeksSize || model === "space" || model === "alphabet" || (model === "bits" && !typed("round"));
    const sizes = { space: ["space"], bits: ["bits", "round"], weights: ["weights"] }[model] ?? [model, "length"];
    const hasGroups = hasEvent || want === "expected";
    // The time to reach a target makes sense for one group only.
    const draws =
      seeksSize || want === "odds" ? ["by", ...(typed("by") === "time" ? ["rate", "for"] : ["n"])]
      : want === "observed" || want === "alpha" ? ["n"]
      : hasGroups && typed("groups").trim() !== "1" ? []
      : ["rate"];
    return [
      ...(want === "length" ? ["alphabet"] : seeksSize ? [] : ["model", ...sizes]),
      ...draws,
      ...(hasGroups ? ["groups"] : []),
      ...(hasEvent && isEqual ? ["event", typed("event")] : []),
      seeksSize ? "probability" : want,
    ];
  };

  figure.arrange = () => {
    const needed = ["want", ...neededFields()];
    for (const control of figure.controls) control.closest("label")?.toggleAttribute("hidden", !needed.includes(control.name));
    one(figure.form, ".optional", HTMLElement).hidden = needed.includes("for");
  };
  figure.start();
}
