import type { DatabaseFile } from "../../db/database.ts";
import { Program } from "../flow/ir/program.ts";
import type { ModelSet } from "../flow/models/model_set.ts";
import { placeFinder } from "../source/places.ts";
import { readElements } from "../source/read_elements.ts";
import { Contents } from "./contents.ts";
import { Declarations } from "./declarations.ts";
import { Functions } from "./functions.ts";
import { LAYOUT } from "./generated/elements.ts";
import { Body } from "./lower/body.ts";
import { lowerFunction } from "./lower/function_bodies.ts";
import { lowerStatement } from "./lower/statements.ts";
import { ModelIndex } from "./models/model_index.ts";
import { lastName, symbolOf } from "./syntax.ts";

/** The front end of the data-flow engine for a Go database. */
export function goProgram(database: DatabaseFile, modelSet: ModelSet): Program {
  const elements = readElements(database, LAYOUT);
  const program = new Program(placeFinder(database));
  const declarations = new Declarations(elements);
  const contents = new Contents(program, declarations);
  const functions = new Functions(program, declarations, contents, elements.all("TypeSpec"));
  const project = { declarations, contents, functions, models: new ModelIndex(modelSet.of("go"), contents) };

  for (const declaration of elements.all("FuncDecl")) {
    const name = [symbolOf(declaration.name)?.owner, lastName(declaration.name)?.text].filter(Boolean).join(".");
    if (declaration.body) {
      lowerFunction(program, project, { id: functions.idOf(declaration), name, depth: 0 }, declaration);
    }
  }
  // Initialisers run in the order of their dependencies, which flow through globals does not heed.
  for (const declaration of elements.all("CompilationUnit").flatMap(({ decls }) => decls)) {
    if (declaration.is !== "VarDecl") continue;
    program.define(program.declareFunction(), { name: "init", parameters: [] }, (code) => {
      lowerStatement(new Body(project, code, "init", 0), declaration);
    });
  }
  return program;
}
