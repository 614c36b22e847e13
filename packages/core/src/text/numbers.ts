export type DecimalMark = "." | ",";

export const WHOLE = /^[+-]?\d+$/;

const FORTRAN_NUMBER = /^[+-]?\d*\.\d+D[+-]\d{2,3}$/i;

/** Numbers as programs write them. */
export const PLAIN_NUMBER: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?)$/i,
  ",": /^[+-]?(?:(?:\d+(?:,\d*)?|,\d+)(?:e[+-]?\d+)?|inf(?:inity)?)$/i,
};

/** Numbers with marks between thousands, or between lakhs as in India. */
const GROUPED: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^([+-]?[1-9](?:\d{0,2}([,\s'’])\d{3}(?:\2\d{3})*|\d?(?:,\d\d)+,\d{3}))(?:\.(\d+))?$/,
  ",": /^([+-]?[1-9]\d{0,2}([.\s'’])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

const NUMBER_CHARACTERS = /^[-+−(]?[\d.,\s'’eE+\-\uff0b-\uff19]{1,60}\)?$/;

/** Zip codes, telephone numbers and addresses: they look like numbers, but would not survive as such. */
export const IDENTIFIER = /^(?:0\d+|\+\d{10,}|[12]\d\d(?:\.[0-2]\d\d){3})$/;

/** A number such as 12E3, which may as well be a code. */
export const EXPONENT_CODE = /^\d+e\d+$/i;

/** A number as people write it, respelled as programs do. Undefined if the text is no number. */
export function plainNumber(cell: string, mark: DecimalMark): string | undefined {
  if (PLAIN_NUMBER[mark].test(cell)) return mark === "." ? cell : cell.replace(",", ".");
  if (!NUMBER_CHARACTERS.test(cell)) {
    return mark === "." && FORTRAN_NUMBER.test(cell) ? cell.replace(/d/i, "e") : undefined;
  }
  const signed = cell
    .trim()
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^−(.*)$|^\((.*)\)$|^(.*)-$/, "-$1$2$3");
  if (PLAIN_NUMBER[mark].test(signed)) return signed.replace(",", ".");
  const grouped = GROUPED[mark].exec(signed);
  return grouped ? grouped[1].replace(/[^\d-]/g, "") + (grouped[3] ? `.${grouped[3]}` : "") : undefined;
}

export function fitsDouble(whole: string): boolean {
  return whole.length < 16 || Number.isSafeInteger(Number(whole));
}

export function fitsLong(whole: string): boolean {
  return whole.length < 19 || (whole.length < 40 && BigInt.asIntN(64, BigInt(whole)) === BigInt(whole));
}
