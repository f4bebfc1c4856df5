// A double whose bits can be flipped.
"use strict";
{
  const figure = new Figure("bits"), { form } = figure;
  /** @type {Answer["bits"]} */
  let bits;

  const buttons = [1, 11, 52].flatMap((width, which) =>
    Array.from({ length: width }, (_, i) => {
      const button = make("button");
      button.type = "button";
      button.title = `${["sign", "exponent", "fraction"][which]} bit ${width - 1 - i}`;
      form.querySelectorAll("fieldset")[which].append(button);
      return button;
    }),
  );
  buttons.forEach((button, i) => {
    button.onclick = () => {
      if (!bits) return;
      figure.field("number").value = bits[i][1];
      form.dispatchEvent(new Event("input"));
    };
  });

  // A button that is truly disabled would lose the keyboard's focus at each flip.
  figure.draw = (answer) => {
    bits = answer?.bits;
    buttons.forEach((button, i) => {
      button.textContent = bits ? String(Number(bits[i][0])) : "";
      button.setAttribute("aria-label", bits ? `${button.textContent}, ${button.title}` : button.title);
      button.setAttribute("aria-pressed", String(button.textContent === "1"));
      button.setAttribute("aria-disabled", String(!bits));
    });
  };
  figure.start();
}
