/** The rules' cases are real code: kotlinc compiles them, and with the jars present the findings are the same. */
import { DELIMITER } from "@std/path";
import { scan } from "../../../mod.ts";
import { runTool } from "../../../packaging/run_tool.ts";
import { CASES, disagreements, marksIn } from "../../analysis/scan/marks.ts";
import { TempFolder } from "../../support/temp_folder.ts";
import { kotlinCompiler } from "../corpus.ts";
import { type Figure, percentage } from "../figures.ts";
import { frameworkJars } from "./frameworks.ts";

export async function measure(): Promise<Figure[]> {
  const jars = frameworkJars();
  using classes = new TempFolder();
  runTool(kotlinCompiler().kotlinc, [
    CASES,
    "-cp",
    jars.join(DELIMITER),
    "-jvm-target",
    "17",
    "-d",
    classes.path,
    "-nowarn",
  ]);
  const marks = marksIn(CASES);
  const figures = [];
  for (const [name, classpath] of [["with the jars", jars], ["with no jar", []]] as const) {
    const wrong = disagreements(marks, (await scan({ paths: [CASES], classpath })).findings);
    for (const line of wrong) console.log(`  ${line}`);
    figures.push(percentage(`marks agreed with, ${name}`, marks.length - wrong.length, marks.length, { atLeast: 100 }));
  }
  return figures;
}
