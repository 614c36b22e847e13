import { checkArgument } from "../errors.ts";

export function checkName(name: string): void {
  checkArgument(typeof name === "string" && name !== "", "A column's name", "some text", name);
}

export function checkCount(value: number, subject: string, min: number): void {
  checkArgument(Number.isSafeInteger(value) && value >= min, subject, `a whole number from ${min}`, value);
}
