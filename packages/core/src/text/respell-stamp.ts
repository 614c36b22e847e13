// Rarer ways to write a time, each turned into a common one.
import { ZONE_WORD } from "./zones.ts";

const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i, ""],
  // JavaScript, Java and Go name the zone after its offset.
  [/(:\d\d(?:\.\d+)? ?(?:Z|(?:GMT)?[+-]\d\d:?\d\d))(?: \(.+\)|\[[\w/+-]+\]| [A-Z]{3,5})$/, "$1"],
  // C's asctime and the date command put the year last.
  [
    new RegExp(`^(\\p{L}{3} +\\d\\d?) (\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(?: (?:${ZONE_WORD}))?) (\\d{4})$`, "u"),
    "$1 $3 $2",
  ],
  [/^(\d{4})(\d\d)(\d\d)[T_ ](\d\d):?(\d\d):?(\d\d)/, "$1-$2-$3 $4:$5:$6"],
  [/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일] ?/, "$1-$2-$3 "],
  [/^(\d{4}|\d\d?)\. (\d\d?)\. (\d{4}|\d\d?)\b\.?/, "$1.$2.$3"],
  [/^(\d{4}\.\d\d?\.\d\d?)\.(?= |$)/, "$1"],
  [/(?<=\d) (?:@|at|-) (?=\d\d?:\d\d)/, " "],
  [/(?:오전|上午|午前) ?([\d:]+)$/, "$1 AM"],
  [/(?:오후|下午|午後) ?([\d:]+)$/, "$1 PM"],
  [/(?<=\d\s[ap])\.\sm\.$/, "m"],
  // After a date, dots or dashes may part the time of day.
  [/^(\d+[-/.]\d+[-/.]\d+)[ _-](\d\d?)([-.])(\d\d)\3(\d\d)(?!\d)/, "$1 $2:$4:$5"],
  [/^(\d+[-/.]\d+[-/.]\d+) (\d\d?)[.h](\d\d)$/, "$1 $2:$3"],
];

export function respellStamp(cell: string): string {
  return RESPELLINGS.reduce((text, [form, common]) => text.replace(form, common), cell).trim();
}
