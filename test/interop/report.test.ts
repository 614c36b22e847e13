// The report in real Chromium.
import { pathToFileURL } from "node:url";
import { fromRows } from "@errant/core";
import { writeReport } from "@errant/report";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../../bench/chromium.ts";
import { scoredRows, timeOf } from "../../packages/report/test/support.ts";
import { runErrant } from "../support/command.ts";
import { dataPath, describeWithData } from "../support/data.ts";
import { scratchFolder } from "../support/scratch.ts";

const path = scratchFolder();
const WHOLE = "2024-01-01 00:00 to 16:39";
const rows = scoredRows(1000, {
  300: { severity: 0.5, heat: 80, topContributors: "heat (100%)" },
  600: { severity: 0.9, flow: 3, topContributors: "flow (90%), heat (10%)" },
  800: { severity: 0.05, topContributors: "heat (100%)" },
});
const [RED, TRAINING] = ["#d11f1f", "#e9eff5"];

let browser;
let page;
let troubles;

beforeAll(async () => {
  browser = await launchChromium();
  await writeReport(fromRows(rows), path("plant.html"), { threshold: 1, trainEnd: timeOf(200) });
});
afterAll(() => browser?.close());

// Every test also checks that its page logged nothing, and asked for nothing but itself.
afterEach(async () => {
  await page.context().close();
  expect(troubles).toEqual([]);
});

async function open(name, options = {}) {
  const url = pathToFileURL(path(name)).href;
  const context = await browser.newContext({ viewport: { width: 1400, height: 1400 }, offline: true, ...options });
  [page, troubles] = [await context.newPage(), []];
  page.on("console", (message) => troubles.push(message.text()));
  page.on("pageerror", (error) => troubles.push(error.stack));
  page.on("request", (request) => request.url() === url || troubles.push(request.url()));
  page.setDefaultTimeout(60_000);
  await page.goto(url);
  if (name.endsWith(".html")) await page.waitForSelector("main[aria-busy=false]");
}

async function show(frame, options, pageOptions) {
  await writeReport(fromRows(frame), path("other.html"), { ...options, mode: "overwrite" });
  await open("other.html", pageOptions);
}

const text = (selector) => page.locator(selector).textContent();
const texts = (selector) => page.locator(selector).allTextContents();
const severities = () => texts("#incidents .severity");

/** Where in each plot, from 0 at its left to 1 at its right, the stretches of a colour have their middles. */
function painted(colour, within = "#panels") {
  return page.locator(`${within} .uplot`).evaluateAll(
    (plots, wanted) => {
      return plots.map((plot) => {
        const canvas = plot.querySelector("canvas");
        const { offsetLeft, offsetWidth } = plot.querySelector(".u-over");
        // Chromium logs a hint if one canvas is read often.
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
        copy.drawImage(canvas, 0, 0);
        const { data } = copy.getImageData(offsetLeft, 0, offsetWidth, canvas.height);
        const has = Array(offsetWidth + 1).fill(false);
        for (let at = 0; at < data.length; at += 4)
          if (((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) === wanted) has[(at / 4) % offsetWidth] = true;
        // Grid lines cut a stretch, but only by a pixel or two.
        const isNear = (from) => has.slice(Math.max(from, 0), Math.max(from + 3, 0)).includes(true);
        const starts = has.flatMap((is, x) => (is && !isNear(x - 3) ? x : []));
        const ends = has.flatMap((is, x) => (is && !isNear(x + 1) ? x : []));
        return starts.map((start, index) => Math.round((10 * (start + ends[index])) / 2 / offsetWidth) / 10);
      });
    },
    parseInt(colour.slice(1), 16),
  );
}

async function pointAt(share) {
  const { x, y, width, height } = await page.locator("#score .u-over").boundingBox();
  await page.mouse.move(x + share * width, y + height / 2, { steps: 3 });
}

describe("a plant's report", () => {
  test("marks anomalies, stacks their shares and shades the training period", async () => {
    await open("plant.html");
    expect(await texts(".lane h3")).toEqual(["flow", "heat"]);
    expect(await painted(RED)).toEqual([[0.6], [0.3], [0.3, 0.6], []]);
    expect(await painted(TRAINING)).toEqual([[0.1], [0.1], [0.1], [0.1]]);
    expect(await painted("#e69f00", "#shares")).toEqual([[0.3, 0.6]]);
    expect(await painted("#0072b2", "#shares")).toEqual([[0.6]]);
    expect(await text("#score-title")).toContain("threshold 1");
  });

  test("zooms every panel by a drag, and shows all by a double click", async () => {
    await open("plant.html");
    await pointAt(0.5);
    await page.mouse.down();
    await pointAt(0.75);
    await page.mouse.up();
    expect(await text("#range")).toMatch(/^2024-01-01 08:[12]\d to 12:[23]\d$/);
    expect(await painted(RED)).toEqual([[0.4], [], [0.4], []]);
    expect(await painted("#0072b2", "#shares")).toEqual([[0.4]]);
    await page.locator("#score .u-over").dblclick();
    expect(await text("#range")).toBe(WHOLE);
  });

  test("gives the values under the pointer", async () => {
    await open("plant.html");
    await pointAt(0.6);
    expect(await text("#readout")).toBe("2024-01-01 10:00: anomaly of severity 0.90. flow 90%, heat 10%");
    expect([...(await texts(".lane .value")), await text("#score-value")]).toEqual(["3", "50.11", "1.9"]);
  });

  test("filters the table and the panels by severity, from 0.1", async () => {
    await open("plant.html");
    expect([await page.inputValue("#severity"), await severities()]).toEqual(["0.1", ["0.90", "0.50"]]);
    await page.fill("#severity", "0.6");
    expect([await severities(), await painted(RED, "#score")]).toEqual([["0.90"], [[0.6]]]);
    await page.fill("#severity", "0");
    expect([await text("#count"), await painted(RED, "#score")]).toEqual(["3 of 3", [[0.3, 0.6, 0.8]]]);
  });

  test("sorts the incidents, and zooms to one with its actual and expected values", async () => {
    await open("plant.html");
    await page.getByRole("button", { name: "Start" }).click();
    expect(await severities()).toEqual(["0.50", "0.90"]);
    await page.getByRole("button", { name: "Start" }).click();
    expect(await severities()).toEqual(["0.90", "0.50"]);
    await page.locator("#incidents tbody tr").last().click();
    expect(await text("#range")).toBe("2024-01-01 04:35 to 05:25");
    expect(await texts("#detail tbody tr > *")).toEqual(["heat", "80", "50.15", "+29.9", "100%"]);
    expect(await painted(RED)).toEqual([[], [0.5], [0.5], []]);
  });

  test("works by keyboard alone", async () => {
    await open("plant.html");
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 30; presses++) {
        await page.keyboard.press("Tab");
        if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
      }
      throw new Error(`Tab does not reach ${selector}`);
    };
    await tabTo("#severity");
    await page.keyboard.press("Home");
    expect(await severities()).toHaveLength(3);
    await tabTo("#incidents td button");
    await page.keyboard.press("Enter");
    expect(await text("#detail h2")).toBe("2024-01-01 10:00");
    await tabTo("#panels");
    const after = (key, selector) => page.keyboard.press(key).then(() => text(selector));
    expect(await after("ArrowRight", "#readout")).toBe("2024-01-01 10:01: normal");
    expect(await after("-", "#range")).toBe("2024-01-01 09:11 to 10:51");
    expect(await after("Shift+ArrowLeft", "#range")).toBe("2024-01-01 08:21 to 10:01");
    expect(await after("+", "#range")).toBe("2024-01-01 08:46 to 09:36");
    expect(await after("0", "#range")).toBe(WHOLE);
  });

  test("fits a phone, and is the same in any zone", async () => {
    await open("plant.html", { viewport: { width: 340, height: 700 }, hasTouch: true, timezoneId: "Asia/Tokyo" });
    expect(await text("#range")).toBe(WHOLE);
    await page.locator(".worst button").first().tap();
    expect(await text("#range")).toBe("2024-01-01 09:35 to 10:25");
    const overflows = (parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length;
    expect(await page.locator("html, .scroll, #panels").evaluateAll(overflows)).toBe(0);
  });
});

test("of 300 sensors, those that matter come first and any can be found", async () => {
  const wide = scoredRows(200, { 150: { severity: 0.8, topContributors: "s271 (70%), s9 (30%)" } }).map(
    (row, index) => ({
      ...row,
      ...Object.fromEntries(Array.from({ length: 298 }, (_, slot) => [`s${slot}`, 10 ** (slot % 9) * Math.sin(index)])),
    }),
  );
  await show(wide, { dataQuality: false });
  expect(await texts(".lane h3")).toEqual(["s271", "s9", "flow", "heat", "s0", "s1"]);
  await page.click("#next");
  expect(await text("#page")).toMatch(/^7 to 12 of 300/);
  await page.fill("#search", "s297");
  expect(await texts(".lane h3")).toEqual(["s297"]);
  await page.fill("#search", "none such");
  expect([await texts(".lane h3"), await text("#page")]).toEqual([[], "No sensor has that name"]);
});

test("a fleet shows the chosen group, or the chosen incident's", async () => {
  const quiet = scoredRows(500).map((row) => ({ ...row, pump: "east" }));
  await show([...quiet, ...rows.map((row) => ({ ...row, pump: "west" }))], { groupByCols: ["pump"] });
  expect(await texts("#group option")).toEqual(["west (3 incidents)", "east (0 incidents)"]);
  await page.selectOption("#group", { index: 1 });
  expect([await text("#range"), await painted(RED, "#score")]).toEqual(["2024-01-01 00:00 to 08:19", [[]]]);
  await page.locator("#incidents tbody tr").first().click();
  expect([await page.inputValue("#group"), await painted(RED, "#score")]).toEqual(["west (3 incidents)", [[0.5]]]);
});

test("a table without times goes by row number", async () => {
  await show(rows.map(({ flow, heat, isAnomaly }) => ({ flow, heat, isAnomaly })));
  expect(await text("#range")).toBe("rows 1 to 1,000");
  await page.getByRole("button", { name: "row 601", exact: true }).click();
  expect(await text("#range")).toBe("rows 576 to 626");
});

test("a single row can be shown and chosen", async () => {
  await show([rows[600]]);
  await page.locator(".worst button").click();
  expect(await texts(".lane .value")).toEqual(["3", "50.11"]);
});

describe("markup in names and values stays text", () => {
  const name = `</script></title><img src=x onerror="console.log(1)"> '&amp; <!--`;
  const options = { title: name, groupByCols: ["pump"], warnings: [name] };
  const marked = rows.map(({ flow, isAnomaly, ...row }) => ({
    ...row,
    isAnomaly,
    [name]: flow,
    pump: `a${name}`,
    topContributors: [{ variable: name, contributionScore: 1 }],
  }));

  test("in the page", async () => {
    await show(marked, options);
    await page.locator("#incidents tbody tr").first().click();
    expect(await page.title()).toBe(name);
    const places = [
      "h1",
      ".worst strong",
      "#group option",
      "td.group-cell",
      "td.sensors-cell",
      "#detail h2",
      "#detail tbody th",
      "#importance th",
      ".lane h3",
      "#legend",
      "#readout",
      "#quality li",
    ];
    for (const place of places) expect((await texts(place))[0], place).toContain(name);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("in the SVG", async () => {
    await writeReport(fromRows(marked), path("marked.svg"), { ...options, title: `${name}\u0000` });
    await open("marked.svg");
    expect(await page.locator("parsererror, img").count()).toBe(0);
    expect(await texts("text")).toEqual(expect.arrayContaining([name, "Score", "Contributions"]));
  });
});

test("the demo's report has its four faults", async () => {
  await runErrant(["demo"], { cwd: path() });
  await open("errant-demo/report.html");
  expect(await severities()).toHaveLength(4);
  await page.getByRole("button", { name: "2024-03-13 03:00", exact: true }).click();
  expect(await texts("#detail thead th")).toContain("Expected");
  expect((await page.locator("#detail tr", { hasText: "flow" }).locator("td").allTextContents())[0]).toBe("0");
});

describeWithData("SKAB", () => {
  test("the valve experiment has a lane for each sensor, and none for its labels", async () => {
    await runErrant(["detect", dataPath("sensors", "skab-valve1-0.csv"), "--report", path("skab.html")]);
    await open("skab.html");
    expect(await texts(".lane h3")).toHaveLength(8);
    await page.locator(".worst button").first().click();
    expect((await painted(RED, "#score"))[0]).not.toEqual([]);
  });
});

test("a long sensor name wraps in the table of incidents, on a narrow screen too", async () => {
  const name = "Plant2.Line0.Compressor_217.DischargeTemperature.PV";
  await writeReport(fromRows(scoredRows(50, { 20: { severity: 0.5, topContributors: name } })), path("long.html"));
  await open("long.html", { viewport: { width: 390, height: 800 } });
  expect(await text("#incidents td.sensors-cell")).toBe(name);
  const { x, width } = await page.locator("#incidents").boundingBox();
  expect(x + width).toBeLessThanOrEqual(390);
});

test.each([360, 1024, 1280, 1440])("a fleet's table of incidents fits its box at a width of %d", async (width) => {
  const fleet = scoredRows(200, { 20: { severity: 0.5, topContributors: "motor_current (60%), bearing_temp (40%)" } });
  const withSeconds = fleet.map((row) => ({ ...row, timestamp: new Date(+row.timestamp + 20_000), pump: "pump-2" }));
  await show(withSeconds, { groupByCols: ["pump"] }, { viewport: { width, height: 800 } });
  expect(await text("#incidents td.start-cell")).toMatch(/:\d\d:20$/);
  const hidden = await page.locator(".scroll:has(#incidents)").evaluate((box) => box.scrollWidth - box.clientWidth);
  expect(hidden).toBe(0);
});
