import { fromRows } from "@errant/core";
import { writeReport } from "@errant/report";
import { expect, test } from "vitest";
import { startAzurite } from "../../../test/support/azurite.ts";
import { expectFailure } from "../../../test/support/failure.ts";
import { scoredRows, textIn } from "./support.ts";

const { first: account } = await startAzurite();

test("a report goes to a blob, and does not replace one unasked", async () => {
  const container = await account.newContainer();
  const url = `${container.url("reports/pump.html", "http")}?${await container.sas("racwdl")}`;
  const df = fromRows(scoredRows(50, { 20: { severity: 0.5 } }));
  await writeReport(df, url);
  expect(textIn(String(await container.get("reports/pump.html")))).toContain("1 incident found");
  await expectFailure(writeReport(df, url), "TARGET_EXISTS");
});
