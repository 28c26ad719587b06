// The pass rule.
import type { PageRecord } from "./record.ts";

export interface Verdict {
  status: "passed" | "failed" | "skipped";
  message: string;
}

/** A passing message that only says that something optional is absent. */
const SKIP_NOTICE = new RegExp(
  "this is (legal|allowed|ok)|skipping|allowed to be missing|may be unsupported|" +
    "^no .* support|\\b(not supported|unavailable|not available)\\b",
  "i",
);

/** A passing message that any page gives before or after its real checks. */
const ROUTINE = new RegExp(
  "^successfullyParsed is true$|context (exists|was created|created)|created? .*context|" +
    "^(gl|context)\\b.* is (non-null|not null)|^getError was expected value: NO_ERROR",
  "i",
);

/** The context-lost pages stop without a word where this is absent. */
const LOSE_CONTEXT = "WEBGL_lose_context";

const squash = (name: string) => name.toLowerCase().replace(/[-_]/g, "");

function skipReason(page: string, record: PageRecord): string | undefined {
  if (record.contexts === 0) return "obtained no WebGL context";
  if (page.includes("/context-lost") && !record.granted.includes(LOSE_CONTEXT)) return `${LOSE_CONTEXT} is missing`;
  const notice = record.messages.find((message) => SKIP_NOTICE.test(message));
  const subject = page.split("/extensions/")[1];
  if (subject) {
    const isSubject = (extension: string) => extension !== "" && squash(subject).startsWith(squash(extension));
    const missing = record.refused.find((name) => isSubject(name) && !record.granted.includes(name));
    if (missing) return `${missing} is missing`;
    if (notice && !record.granted.some(isSubject)) return notice;
  }
  const checks = record.messages.filter((message) => !SKIP_NOTICE.test(message) && !ROUTINE.test(message));
  if (checks.length > 0) return undefined;
  return notice ?? (record.refused.length > 0 ? `${record.refused[0]} is missing` : undefined);
}

/** A page passes when it finishes, fails nothing and checks more than that something optional is absent. */
export function judge(page: string, record: PageRecord): Verdict {
  if (record.failures > 0) return { status: "failed", message: record.failureMessages[0] };
  if (record.passes === 0) return { status: "failed", message: "made no assertion" };
  const reason = skipReason(page, record);
  return reason ? { status: "skipped", message: reason } : { status: "passed", message: "" };
}
