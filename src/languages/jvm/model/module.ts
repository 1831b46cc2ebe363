/** kotlinc's `-jvm-default` modes, in their current spelling. */
export type JvmDefault = "disable" | "enable" | "no-compatibility";

/** One compilation: the boundary of `internal`, and the name that mangles it. */
export interface Module {
  readonly name: string;
  readonly jvmDefault: JvmDefault;
  /** Modules whose sources this one sees, nearest first. */
  readonly dependsOn: readonly Module[];
}
