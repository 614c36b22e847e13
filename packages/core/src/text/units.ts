// Numbers that carry their unit, as dashboards and spreadsheets show them.

const CURRENCY = "[$€£¥₹]";
const SPACED = String.raw`[kMGmµμn]?(?:V|A|W|Wh|VA|Hz|Pa|bar|g|m|s|l|L)|[kKMGT]i?B(?:/s)?|hPa|psi|rpm|pp[mb]|dBm?|lux|m/s|km/h|m³(?:/h)?|EUR|USD|CHF`;
const AFTER = new RegExp(String.raw`^(.*\d)(?:\s?(%|‰|°[CF]?|℃|${CURRENCY})|\s(${SPACED}))\s?$`);
const BEFORE = new RegExp(String.raw`^([-(]?)(${CURRENCY})\s?(-?\d.*?)\s?$`);

/** The unit is empty where there is none. The rest may or may not be a number. */
export function splitUnit(cell: string): [rest: string, unit: string] {
  if (cell.length > 60) return [cell, ""];
  const after = AFTER.exec(cell);
  if (after) return [after[1], after.at(2) ?? after[3]];
  const before = BEFORE.exec(cell);
  return before ? [before[1] + before[3], before[2]] : [cell, ""];
}
