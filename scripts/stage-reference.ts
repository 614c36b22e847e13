// The stage reference, from the parameters that each stage declares.
import { Estimator, type Param, registeredStages, type Stage } from "errant";
import { serviceParams } from "../packages/azure-mvad/src/service-params.ts";

type Entries = [name: string, declared: Param][];

const INTRODUCTION = `# Stage reference

Each parameter is a constructor option, and has [a setter and a getter](pipelines.md#parameters). \`npm run generate\` writes this page from the stages' declarations.`;

function cell(text: string): string {
  return text.replaceAll(/[|*_<]/g, "\\$&");
}

function defaultOf({ traits }: Param): string {
  if (traits.default !== undefined) return `\`${JSON.stringify(traits.default)}\``;
  return traits.isSecret ? "none; secret" : traits.isOptional ? "none" : "required";
}

function table(entries: Entries): string {
  const rows = entries.map(
    ([name, declared]) =>
      `| \`${name}\` | ${defaultOf(declared)} | ${cell(declared.type.expects)} | ${cell(declared.help)} |`,
  );
  return ["| Parameter | Default | Must be | Meaning |", "| --- | --- | --- | --- |", ...rows].join("\n");
}

/** `listed` has the stage whose table first gave each declaration. */
function section(stage: Stage, listed: Map<Param, string>): string {
  const entries: Entries = Object.entries(stage.params);
  const usesServer = Object.keys(serviceParams).every((name) => name in stage.params);
  const own = entries.filter(([name]) => !(usesServer && name in serviceParams));
  const repeated = new Map<string, string[]>();
  const fresh = own.filter(([name, declared]) => {
    const earlier = listed.get(declared);
    if (earlier === undefined) listed.set(declared, stage.stageName);
    else repeated.set(earlier, [...(repeated.get(earlier) ?? []), `\`${name}\``]);
    return earlier === undefined || earlier === stage.stageName;
  });
  repeated.delete(stage.stageName);
  const sentences = [
    stage instanceof Estimator ? "An estimator." : "A transformer.",
    ...[...repeated].map(([earlier, names]) => `As in [${earlier}](#${earlier.toLowerCase()}): ${names.join(", ")}.`),
    ...(usesServer ? ["It also takes the [parameters for a server](#parameters-for-a-server)."] : []),
  ];
  return [`## ${stage.stageName}`, sentences.join(" "), ...(fresh.length > 0 ? [table(fresh)] : [])].join("\n\n");
}

export function stageReference(): string {
  const names = [...registeredStages()].sort(([a], [b]) => a.localeCompare(b, "en"));
  const listed = new Map<Param, string>();
  return [
    INTRODUCTION,
    ...names.map(([, StageClass]) => section(new StageClass(), listed)),
    "## Parameters for a server\n\nSee [Running stages at a server](remote.md).",
    table(Object.entries(serviceParams)),
  ].join("\n\n");
}
