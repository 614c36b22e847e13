import type { Incident, ReportData } from "../src/view/data.ts";
import { connectControls } from "./controls.ts";
import { showDetail } from "./detail.ts";
import { byId } from "./dom.ts";
import { showPanels } from "./panels.ts";
import { showTable } from "./table.ts";
import { View } from "./view.ts";

async function unpack(base64: string): Promise<ReportData> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return (await new Response(json).json()) as ReportData;
}

const view = new View(await unpack(byId("data").textContent));

function choose(incident: Incident): void {
  view.showIncident(incident);
  byId("detail").scrollIntoView({ block: "nearest" });
}

showPanels(view);
showTable(view, choose);
connectControls(view);
view.follow(["incident"], () => showDetail(view));
for (const card of document.querySelectorAll<HTMLElement>("[data-incident]"))
  card.addEventListener("click", () => choose(view.data.incidents[Number(card.dataset.incident)]));
document.querySelector("main")?.setAttribute("aria-busy", "false");
