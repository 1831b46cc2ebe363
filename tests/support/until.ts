import { assert } from "@std/assert";

/** Waits for something that another process brings about. */
export async function until(condition: () => boolean): Promise<void> {
  for (const deadline = Date.now() + 60_000; !condition();) {
    assert(Date.now() < deadline, "the other process made no progress");
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
}
