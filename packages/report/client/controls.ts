import { byId } from "./dom.ts";
import type { View } from "./view.ts";

/** Steps to the next point, and brings it into the span if it is beyond. */
function step(view: View, direction: number): void {
  const { places } = view.series;
  const [from, to] = view.span;
  const next = view.point === undefined ? view.pointFrom((from + to) / 2) : view.point + direction;
  const point = Math.min(Math.max(next, 0), places.length - 1);
  if (places[point] < from || places[point] > to) view.move((places[point] - (from + to) / 2) / (to - from));
  view.showPoint(point);
}

export function connectControls(view: View): void {
  const actions: Record<string, () => void> = {
    earlier: () => view.move(-0.5),
    later: () => view.move(0.5),
    "zoom-in": () => view.zoom(0.5),
    "zoom-out": () => view.zoom(2),
    "zoom-all": () => view.showSpan(),
  };
  for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);

  byId("panels").addEventListener("keydown", (event) => {
    const keys: Record<string, (() => void) | undefined> = {
      ArrowLeft: event.shiftKey ? actions.earlier : () => step(view, -1),
      ArrowRight: event.shiftKey ? actions.later : () => step(view, 1),
      "+": actions["zoom-in"],
      "=": actions["zoom-in"],
      "-": actions["zoom-out"],
      "0": actions["zoom-all"],
    };
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });

  const group = byId<HTMLSelectElement>("group");
  group.addEventListener("change", () => view.showSeries(group.selectedIndex));
  view.follow(["series"], () => (group.selectedIndex = view.position));

  const severity = byId<HTMLInputElement>("severity");
  severity.addEventListener("input", () => view.setMinSeverity(severity.valueAsNumber));
  view.follow(["severity"], () => (byId("severity-value").textContent = view.minSeverity.toFixed(2)));
}
