import { EmDashApiError } from "@emdash-cms/contracts/client";

import { describeFailure, isTransient, issuesOf, statusOf } from "../api/failure.js";

/** Why changes are not on the server, other than for a fault in some field. */
export interface Setback {
	/** `transient` and `signedOut` pass by themselves. A `conflict` waits for the writer's choice. */
	kind: "transient" | "signedOut" | "conflict" | "refused";
	message: string;
}

export function isConflict(error: unknown): boolean {
	return error instanceof EmDashApiError && error.code === "CONFLICT" && issuesOf(error).size === 0;
}

export function setbackOf(error: unknown): Setback {
	const message = describeFailure(error);
	if (isConflict(error)) return { kind: "conflict", message };
	if (statusOf(error) === 401) return { kind: "signedOut", message };
	return { kind: isTransient(error) ? "transient" : "refused", message };
}
