// HTML and SVG in which text stays text: whatever is put into a template is escaped, unless it is markup itself.

type Part = Markup | string | number | false | undefined | readonly Part[];

/** Also matches what XML allows nowhere: most control characters, and half of a surrogate pair. */
const UNSAFE = /[&<>"']|[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export class Markup {
  readonly text: string;

  /** `text` is trusted as it is. */
  constructor(text: string) {
    this.text = text;
  }
}

function textOf(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (typeof part === "object") return part.map(textOf).join("");
  if (part === false || part === undefined) return "";
  return String(part).replace(UNSAFE, (letter) => (`&<>"'`.includes(letter) ? `&#${letter.charCodeAt(0)};` : "\ufffd"));
}

export function markup(template: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(template.reduce((text, piece, index) => text + textOf(parts[index - 1]) + piece));
}
