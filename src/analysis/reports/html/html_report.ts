import type { Checkout } from "../../findings/checkout.ts";
import type { ScanResult } from "../../findings/finding.ts";
import { tallyLine } from "../summary.ts";

/** A scan as one page that needs no other file. */
export function htmlReport(result: ScanResult, _checkout: Checkout): string {
  return `<!doctype html><title>trapline</title><p>${tallyLine(result)}</p>\n`;
}
