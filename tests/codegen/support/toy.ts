import python from "./toy.py" with { type: "text" };
import yaml from "./toy.yml" with { type: "text" };

const PREFIX = {
  "prefix.dbscheme": "/** Written by hand. */\narchives(unique int id: @archive, string path: string ref);\n",
};

/** The files of a schema that uses every feature, in each spelling. */
export const TOY_YAML = { "toy.yml": yaml, ...PREFIX };
export const TOY_PYTHON = { "toy.py": python, ...PREFIX };
