// Reads numbers as the command does, as exact fractions, and rounds them once. Writes them for a sentence.
"use strict";

/** A fault in one field. Its message goes on from the words: For “the field's label”, */
class Complaint extends Error {
  /** @param {string} field @param {string} advice */
  constructor(field, advice) {
    super(advice);
    this.field = field;
  }
}

/** @typedef {[bigint, bigint]} Fraction a numerator, and a denominator above 0 */

const Numbers = (() => {
  const MOST_CHARACTERS = 200, MOST_BITS = 4000, LARGEST = 2n ** 1000n;
  const DIGITS = String.raw`(?:[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)*)`;
  const FACTOR = String.raw`(?:${DIGITS}\^[-+]?\d+|(?:${DIGITS}(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?[%kKMGT]?)`;
  const PRODUCT = `${FACTOR}(?:[*/]${FACTOR})*`;
  const NUMBER = new RegExp(`^([-+]?${PRODUCT})([-+]${PRODUCT})?$`);
  const HEXADECIMAL = /^([-+]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?$/i;

  /** People say a small chance as "one in a million". @param {string} text @returns {string} */
  const asQuotient = (text) =>
    text.replace(/^(?:one|1) in (?:a |one )?(\S+)$/i, (_, many) => `1/${LARGE[many.toLowerCase()] ?? many}`);
  /** @type {Record<string, string | undefined>} */
  const LARGE = { hundred: "100", thousand: "1000", million: "1e6", billion: "1e9", trillion: "1e12" };

  /** Text copied from a page has its own minus sign, and spaces around an operator. @param {string} text */
  const tidy = (text) => asQuotient(text.trim()).replaceAll("−", "-").replace(/ *([-+*/^%]) */g, "$1");

  /** @param {bigint} x @returns {number} */
  const widthOf = (x) => (x < 0n ? -x : x).toString(2).length;

  /** @param {bigint} base @param {number} exponent @returns {Fraction} */
  function power(base, exponent) {
    if (Math.max(1, widthOf(base) - 1) * Math.abs(exponent) > MOST_BITS) throw new RangeError();
    const whole = base ** BigInt(Math.abs(exponent));
    return exponent < 0 ? [1n, whole] : [whole, 1n];
  }

  /** @param {string} text @returns {Fraction} */
  function factor(text) {
    const [base, exponent] = text.replace(/[,_]/g, "").split("^");
    if (exponent !== undefined) return power(BigInt(base), Number(exponent));
    const [, whole, decimals, tens, letter] = /^(\d*)\.?(\d*)(?:[eE]([-+]?\d+))?(.?)$/.exec(base) ?? [];
    const shift = { "%": -2, k: 3, K: 3, M: 6, G: 9, T: 12 }[letter] ?? 0;
    const [over, under] = power(10n, Number(tens ?? 0) + shift - decimals.length);
    return [BigInt(whole + decimals) * over, under];
  }

  /** @param {string} text @returns {Fraction} */
  function product(text) {
    let over = text[0] === "-" ? -1n : 1n, under = 1n;
    for (const [, sign, piece] of text.replace(/^[-+]/, "").matchAll(/([*/]?)([^*/]+)/g)) {
      const [p, q] = factor(piece);
      [over, under] = sign === "/" ? [over * q, under * p] : [over * p, under * q];
    }
    if (under === 0n) throw new RangeError();
    return [over, under];
  }

  /** @param {string} text @returns {Fraction | undefined} */
  function hexadecimal(text) {
    const [, sign, whole, places, twos = "0"] = HEXADECIMAL.exec(text) ?? [];
    if (sign === undefined) return undefined;
    // Beyond these exponents every number of so few digits is infinite, or 0.
    const [over, under] = power(2n, Math.max(-MOST_BITS, Math.min(MOST_BITS, Number(twos) - 4 * places.length)));
    return [BigInt(`${sign}1`) * BigInt(`0x${whole}${places}`) * over, under];
  }

  /** @param {string} text @returns {Fraction | undefined} nothing if it is no number, or has an absurd exponent */
  function tryExact(text) {
    if (text.length > MOST_CHARACTERS) return undefined;
    const match = NUMBER.exec(tidy(text));
    if (!match) return hexadecimal(tidy(text));
    try {
      const [a, b] = product(match[1]), [c, d] = product(match[2] ?? "0");
      return [a * d + c * b, b * d];
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /**
   * The nearest double. JavaScript rounds a decimal correctly, so we give it one with more digits
   * than any double or midpoint has, and a last digit that says whether anything was left.
   * @param {Fraction} fraction @returns {number}
   */
  function nearest([over, under]) {
    const scaled = over * 10n ** 1100n;
    return Number(`${scaled / under}${scaled % under === 0n ? 0 : 1}e-1101`);
  }

  /** Any double but a NaN. A fraction has no -0, so a lone number keeps its own sign.
   * @param {string} field @param {string} text @returns {number} */
  function double(field, text) {
    const sign = text[0] === "-" ? -1 : 1;
    if (/^[-+]?(inf|infinity|∞)$/i.test(text)) return sign * Infinity;
    if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
    const exact = tryExact(text);
    if (!exact) throw new Complaint(field, "give a number such as 0.1, 1/3, 2^-1074, 0x1.8p3, inf or nan");
    const isNegative = exact[0] < 0n || (sign < 0 && HEXADECIMAL.test(text));
    return isNegative ? -nearest([-exact[0], exact[1]]) : nearest(exact);
  }

  /** @param {Fraction} fraction @returns {[number, number]} a double, and what it leaves over */
  function precisely([over, under]) {
    const value = nearest([over, under]);
    if (!(Math.abs(value) > 1e-270 && Math.abs(value) < 1e270)) return [value, 0];
    const shift = Math.max(0, 60 - Math.floor(Math.log2(Math.abs(value)))), scale = 2n ** BigInt(shift);
    return [value, nearest([over * scale - BigInt(value * 2 ** shift) * under, under * scale])];
  }

  /** @param {string} field @param {string} text @param {bigint} least @param {bigint} most @returns {bigint} */
  function whole(field, text, least, most) {
    const [over, under] = (/x/i.test(text) ? undefined : tryExact(text)) ?? [1n, 2n], x = over / under;
    if (over % under === 0n && x >= least && x <= most) return x;
    const found = text.trim() ? `, not “${text.trim().slice(0, 24)}${text.trim().length > 24 ? "…" : ""}”` : "";
    throw new Complaint(field, `give a whole number from ${spelt(least)} to ${spelt(most)}${found}`);
  }

  /** @param {string} text @param {bigint} least @returns {bigint} */
  function alphabet(text, least) {
    if (/^(0\d|[a-z])/i.test(text.trim())) throw new Complaint("alphabet", "give the number of characters, such as 16 or 62");
    return whole("alphabet", text, least, LARGEST);
  }

  /** @param {number} x @returns {string} three digits */
  function brief(x) {
    const rounded = Number(x.toPrecision(3));
    if (x !== 0 && (rounded >= 1e9 || rounded < 1e-4)) return rounded.toExponential().replace("+", "");
    return rounded.toLocaleString("en", { maximumSignificantDigits: 3 });
  }

  /** @param {bigint} x @returns {string} exactly if that is short, and otherwise to three digits */
  function spelt(x) {
    if (x < 0n) return `-${spelt(-x).replace(/-1$/, "+1")}`;
    const less = [0n, 1n].find((less) => x > 2n ** 30n && ((x + less) & (x + less - 1n)) === 0n);
    if (less !== undefined) return `2^${widthOf(x + less) - 1}${less ? "-1" : ""}`;
    if (x < 10n ** 16n) return x.toLocaleString("en");
    return (/^\d{3}0*$/.test(String(x)) ? "" : "about ") + brief(Number(x));
  }

  /** @param {bigint} x @param {string} noun */
  const counted = (x, noun) => `${spelt(x)} ${noun}${x === 1n ? "" : "s"}`;

  /** @param {number} p @returns {string} a probability, which is never rounded up to certainty */
  function percent(p) {
    if (p < 0.001) return `${brief(p)}, or about 1 in ${brief(1 / p)}`;
    return p < 0.9995 ? `${brief(100 * p)}%` : p < 1 ? "over 99.9%" : "100%, to 16 digits";
  }

  return { LARGEST, tidy, tryExact, nearest, double, precisely, whole, alphabet, brief, spelt, counted, percent };
})();
