// What a page and its worker tell each other.

/** The text of each field that the reader can see, under its name. */
type Fields = Record<string, string>;
/** One line of an answer. The key is the command's. */
type Fact = [key: string, label: string, value: string];

interface Answer {
  sentence?: string;
  facts?: Fact[];
  /** The words of a command that gives the same. */
  command?: string[];
  /** Of a double: each bit, and the number that flipping it gives. */
  bits?: [isSet: boolean, flipped: string][];
  /** Of the formulas: each value and its right digits, or null if it was not run. */
  race?: ([value: number, right: number] | null)[];
  /** Of a sample: points on the curves of the collisions found and expected. */
  growth?: { n: number; top: number; found: [number, number][]; mean: [number, number][] };
  generators?: string[];
}

interface Question {
  serial: number;
  topic: "bits" | "digits" | "generators" | "questions" | "sample";
  fields: Fields;
}

/** A complaint is about one field. A failure is the browser's, or ours. */
type Outcome = { answer: Answer } | { field: string; complaint: string } | { failure: string };
type Reply = Outcome & { serial: number };
