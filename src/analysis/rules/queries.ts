/** What each rule asks of the data-flow engine. A language takes these as they are, or changes what it must. */
import type { FlowRule } from "../flow/rule.ts";
import type { RuleId } from "./catalog.ts";
import { namesConcealment, namesDescription, namesSecret } from "./secret_names.ts";
import { isWeakAlgorithm } from "./weak_algorithms.ts";

/** One way to break a rule. A rule may have several. */
export interface Query extends FlowRule {
  readonly id: RuleId;
  /** Another flow that must end at the same place: text is a page only if the writer that takes it is a response's. */
  readonly alongWith?: Omit<FlowRule, "id">;
}

/** What arrives over the network, or from another app. */
const REMOTE = ["remote", "contentprovider", "android-intent"];
/** What is typed into an app can break out of a query or command, but its user may open any file or address. */
const REMOTE_OR_TYPED = [...REMOTE, "android-widget"];

/** The usual query of each rule. */
export const QUERIES: { readonly [Id in RuleId]: Query } = {
  "command-injection": {
    id: "command-injection",
    sourceKinds: REMOTE_OR_TYPED,
    sinkKinds: ["command-injection"],
    barrierKinds: ["plain-text"],
  },
  "unsafe-deserialization": {
    id: "unsafe-deserialization",
    sourceKinds: [...REMOTE, "android-external-storage-dir"],
    sinkKinds: ["unsafe-deserialization"],
  },
  "sql-injection": {
    id: "sql-injection",
    sourceKinds: REMOTE_OR_TYPED,
    sinkKinds: ["sql-injection"],
    barrierKinds: ["plain-text"],
  },
  "path-traversal": {
    id: "path-traversal",
    sourceKinds: [...REMOTE, "archive-entry"],
    sinkKinds: ["path-injection"],
    barrierKinds: ["plain-text"],
  },
  "request-forgery": {
    id: "request-forgery",
    sourceKinds: REMOTE,
    sinkKinds: ["request-forgery"],
    barrierKinds: ["plain-text", "url-encoded", "fixed-host"],
  },
  "cross-site-scripting": {
    id: "cross-site-scripting",
    sourceKinds: REMOTE_OR_TYPED,
    sinkKinds: ["html-injection", "js-injection"],
    barrierKinds: ["plain-text", "url-encoded"],
  },
  "cleartext-logging": {
    id: "cleartext-logging",
    sourceKinds: ["secret"],
    sinkKinds: ["log-injection", "cleartext-logging"],
    barrierKinds: ["concealed"],
    isSourceName: namesSecret,
    isBarrierName: namesConcealment,
    isSafePartName: namesDescription,
    endsAtThrow: true,
  },
  "open-redirect": {
    id: "open-redirect",
    sourceKinds: ["remote"],
    sinkKinds: ["url-redirection"],
    barrierKinds: ["plain-text", "url-encoded", "fixed-host"],
  },
  "weak-cryptography": {
    id: "weak-cryptography",
    sourceKinds: ["weak-algorithm"],
    sinkKinds: ["crypto-algorithm", "cipher-transformation"],
    isSourceConstant: isWeakAlgorithm,
  },
  "log-injection": {
    id: "log-injection",
    sourceKinds: ["remote"],
    sinkKinds: ["log-injection"],
    barrierKinds: ["plain-text", "url-encoded", "single-line"],
    endsAtThrow: true,
  },
};
