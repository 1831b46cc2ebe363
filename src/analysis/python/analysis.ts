import { Program } from "../flow/ir/program.ts";
import type { Analysis } from "../languages.ts";
import { QUERIES } from "../rules/queries.ts";
import { namesConcealment, namesSecret } from "../rules/secret_names.ts";
import { placeFinder } from "../source/places.ts";
import { readElements } from "../source/read_elements.ts";
import { LAYOUT } from "./generated/elements.ts";
import { Library } from "./library/library.ts";
import { lowerModule } from "./lower/functions.ts";
import { PLAIN_TEXT } from "./lower/guards.ts";
import { Project } from "./lower/project.ts";
import { CodeBase } from "./meaning/code_base.ts";
import databases from "./models/databases.yml" with { type: "text" };
import django from "./models/django.yml" with { type: "text" };
import flask from "./models/flask.yml" with { type: "text" };
import standard from "./models/standard_library.yml" with { type: "text" };

/** Python's rules, models and front end. */
export const analysis: Analysis = {
  models: { "standard_library.yml": standard, "databases.yml": databases, "flask.yml": flask, "django.yml": django },
  queries: [
    ...[QUERIES["command-injection"], QUERIES["sql-injection"]].map((query) => ({
      ...query,
      sourceKinds: ["remote", "stdin"],
      barrierKinds: [PLAIN_TEXT],
    })),
    // What `mask_password` gives is no secret.
    {
      ...QUERIES["cleartext-logging"],
      isSourceName: (name, role) => namesSecret(name) && !(role === "call" && namesConcealment(name)),
    },
  ],
  program(database, models) {
    const program = new Program(placeFinder(database));
    const base = new CodeBase(readElements(database, LAYOUT), new Library(models.of("python")), program.limits);
    const project = new Project(base, program);
    for (const module of base.modules) if (module.statements.length > 0) lowerModule(project, module);
    return program;
  },
};
