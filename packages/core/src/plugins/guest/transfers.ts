import type { Members } from "./context.js";

/** Wraps the methods that take or give what JSON cannot hold: bytes, requests and responses. */
export function withTransfers(members: Members): Members {
	return members;
}
