// The reader's rules for lines and cells, for code that cannot wait for a whole file, such as `errant watch`.
export { isValue } from "./cells.ts";
export { markedEncoding } from "./encoding.ts";
export { MAX_LINE_LENGTH } from "./limits.ts";
export { isMissing } from "./missing.ts";
export { type DecimalMark, fitsDouble, IDENTIFIER, plainNumber, WHOLE } from "./numbers.ts";
export { DAY_ZERO, DIGIT_PARTS, DIGITS_AS_ISO, type NumericTime, numericTime } from "./numeric-times.ts";
export { type Dialect, RecordSplitter, type TextRecord, WHITESPACE } from "./records.ts";
export { patternParser, type StampParser } from "./stamp-pattern.ts";
export { calendarDay, type DateOrder, parseStamp, type Stamp } from "./stamps.ts";
export { readTextOptions, type TextOptions } from "./text-options.ts";
export { type ClockForm, clockFormsOf, dayWidth, timeJoiner } from "./time-parts.ts";
export { splitUnit } from "./units.ts";
export { offsetInName } from "./zones.ts";
