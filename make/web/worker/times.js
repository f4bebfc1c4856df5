// Reads rates and spans of time in the command's units, and writes a time as it does.
"use strict";

const Times = (() => {
  const IN_UNITS = "the units are ns, us, ms, s, min, h, d and y";
  /** @type {Record<string, Fraction>} */
  const SECONDS = {
    ns: [1n, 10n ** 9n], us: [1n, 10n ** 6n], ms: [1n, 1000n], s: [1n, 1n],
    min: [60n, 1n], h: [3600n, 1n], d: [86400n, 1n], y: [31557600n, 1n],
  };
  /** People also write the units out. @type {Record<string, string>} */
  const WORDS = { year: "y", day: "d", hour: "h", minute: "min", second: "s", sec: "s", millisecond: "ms", µs: "us" };
  const TIME = new RegExp(`^(.*?) *(?:(${Object.keys(WORDS).join("|")})s?|(${Object.keys(SECONDS).join("|")}))$`);

  /** @param {string} text @returns {Fraction | undefined} */
  function positive(text) {
    const x = Numbers.tryExact(text), value = x ? Numbers.nearest(x) : NaN;
    return value > 1e-307 && value < Infinity ? x : undefined;
  }

  /** @typedef {{value: Fraction, text: string}} Quantity in seconds or a second, and as the command takes it */

  /** @param {string} text @returns {Quantity | undefined} */
  function trySpan(text) {
    const [, count, word, symbol] = TIME.exec(text.trim()) ?? [], unit = symbol ?? WORDS[word];
    const times = unit ? positive(count || "1") : undefined;
    return times && { value: [times[0] * SECONDS[unit][0], times[1] * SECONDS[unit][1]], text: Numbers.tidy(count) + unit };
  }

  /** @param {string} field @param {string} text @returns {Quantity} */
  function span(field, text) {
    const time = trySpan(text);
    if (!time) throw new Complaint(field, `give a time such as 30d; ${IN_UNITS}`);
    return time;
  }

  /** A number alone counts the draws of one second. @param {string} field @param {string} text @returns {Quantity} */
  function rate(field, text) {
    const [, count, per] = /^(.*)(?:\/| per | an? )(.*[a-z])\s*$/.exec(positive(text) ? `${text}/s` : text) ?? ["", "", ""];
    const draws = positive(count), time = trySpan(per);
    if (!draws || !time) throw new Complaint(field, `give a rate such as 1000/s; ${IN_UNITS}`);
    return { value: [draws[0] * time.value[1], draws[1] * time.value[0]], text: `${Numbers.tidy(count)}/${time.text}` };
  }

  /** @param {number} seconds @returns {string} three digits, in the largest unit that fits */
  function written(seconds) {
    const word = ["year", "day", "hour", "minute"].find((word) => seconds >= SECONDS[WORDS[word]][0]) ?? "second";
    const count = Numbers.brief(seconds / Number(SECONDS[WORDS[word]][0]));
    return `${count} ${word}${count === "1" ? "" : "s"}`;
  }

  return { span, rate, written };
})();
