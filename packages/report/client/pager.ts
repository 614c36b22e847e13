// Chooses which sensors have a lane, when there are too many to show at once.
import type { Sensor } from "../src/view/data.ts";
import { byId } from "./dom.ts";
import type { View } from "./view.ts";

const LANES = 6;
const MOST_UNPAGED = 8;

/** Calls `show` with the sensors to draw, now and whenever they change. */
export function pageSensors(view: View, show: (sensors: readonly Sensor[]) => void): void {
  const search = byId<HTMLInputElement>("search");
  const [previous, next] = ["previous", "next"].map((id) => byId<HTMLButtonElement>(id));
  let first = 0;
  const turnTo = (wanted: number): void => {
    const { sensors } = view.series;
    byId("pager").hidden = sensors.length <= MOST_UNPAGED;
    if (sensors.length <= MOST_UNPAGED) return show(sensors);
    const blamed = view.incident?.readings.map(({ sensor }) => sensor) ?? [];
    const rank = ({ name }: Sensor): number => (blamed.includes(name) ? blamed.indexOf(name) : blamed.length);
    const found = sensors
      .filter(({ name }) => name.toLowerCase().includes(search.value.trim().toLowerCase()))
      .sort((a, b) => rank(a) - rank(b));
    if (wanted === 0 || (wanted > 0 && wanted < found.length)) first = wanted;
    const shown = found.slice(first, first + LANES);
    const order = blamed.length > 0 ? "this incident's first" : "most important first";
    byId("page").textContent =
      found.length > 0
        ? `${first + 1} to ${first + shown.length} of ${found.length}, ${order}`
        : "No sensor has that name";
    previous.ariaDisabled = String(first === 0);
    next.ariaDisabled = String(first + LANES >= found.length);
    show(shown);
  };
  search.addEventListener("input", () => turnTo(0));
  previous.addEventListener("click", () => turnTo(first - LANES));
  next.addEventListener("click", () => turnTo(first + LANES));
  view.follow(["series", "incident"], () => {
    search.value = "";
    turnTo(0);
  });
}
