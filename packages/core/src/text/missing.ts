// Words that stand for a missing value in a column that is not text.
const OF_PROGRAMS = String.raw`[+-]?nan|n/?a|n\.\s?a\.|<na>|<null>|nat|null|\(null\)|none|nil|missing|undefined|\\n|-?1\.#(?:ind|qnan)0*`;
const OF_DISPLAYS = String.raw`\?+|[-–—]+|\.|\+{3,}|\*{3,}|#{3,}|-+[.,]-+`;
/** In any language: #N/A, #NV, #DIV/0!, #¡VALOR!, #NOM?. */
const OF_SPREADSHEETS = String.raw`#(?:n[av]|\p{L}/\p{L}|[¡¿]?\p{L}[\p{L}./0]{1,15}[!?])`;
/** What process historians, such as PI, give in place of a reading. */
const OF_HISTORIANS = String.raw`bad input|no (?:data|sample|result)|i/o timeout|shutdown|intf shut|pt created|comm fail|calc failed|scan off|not connect|out of serv|\[-\d{5}\] .{1,80}`;

const MISSING = new RegExp(`^(?:${[OF_PROGRAMS, OF_DISPLAYS, OF_SPREADSHEETS, OF_HISTORIANS].join("|")})?$`, "iu");

export function isMissing(cell: string): boolean {
  return MISSING.test(cell.trim());
}
