import android from "./android.yml" with { type: "text" };
import coroutines from "./coroutines.yml" with { type: "text" };
import http from "./http.yml" with { type: "text" };
import jdk from "./jdk.yml" with { type: "text" };
import kotlinLibrary from "./kotlin_library.yml" with { type: "text" };
import ktor from "./ktor.yml" with { type: "text" };
import logging from "./logging.yml" with { type: "text" };
import persistence from "./persistence.yml" with { type: "text" };
import servlets from "./servlets.yml" with { type: "text" };
import spring from "./spring.yml" with { type: "text" };
import utilities from "./utilities.yml" with { type: "text" };

/** The text of each model file that every scan of Kotlin and Java uses. */
export const EMBEDDED_MODELS: Readonly<Record<string, string>> = {
  "android.yml": android,
  "coroutines.yml": coroutines,
  "http.yml": http,
  "jdk.yml": jdk,
  "kotlin_library.yml": kotlinLibrary,
  "ktor.yml": ktor,
  "logging.yml": logging,
  "persistence.yml": persistence,
  "servlets.yml": servlets,
  "spring.yml": spring,
  "utilities.yml": utilities,
};
