import * as z from "zod";

import { EmDashDatabaseError, EmDashError, EmDashStorageError, messageOf } from "../../errors.js";
import { PluginRouteError } from "../guest/route-error.js";
import type { HostError } from "./messages.js";

const MAX_TEXT_LENGTH = 10_000;

/** A fault's own text may hold SQL, paths and other plugins' values. */
export function forGuest(error: unknown): HostError {
	if (error instanceof EmDashDatabaseError || error instanceof EmDashStorageError) {
		const part = error instanceof EmDashDatabaseError ? "database" : "file store";
		return { name: error.name, code: error.code, message: `The site's ${part} failed.` };
	}
	const known = error instanceof EmDashError ? error : undefined;
	const name = error instanceof Error ? error.name : "Error";
	return { name, message: messageOf(error), code: known?.code, details: known?.details };
}

const text = z.string().transform((given) => given.slice(0, MAX_TEXT_LENGTH));

const guestError = z.object({
	name: text.catch("Error"),
	message: text.catch("It failed without a message."),
	stack: text.catch(""),
	code: text.catch("BAD_REQUEST"),
	status: z.number().catch(400),
	details: z.unknown().optional(),
	/** The call that it met this error in. */
	call: z.number().catch(0),
});

/** An error of the host that a plugin lets through is itself again, as it is in the process. */
export function fromGuest(thrown: unknown, refusals: ReadonlyMap<number, unknown>): unknown {
	const { name, message, stack, code, status, details, call } = guestError.parse(Object(thrown));
	if (refusals.has(call)) return refusals.get(call);
	const error =
		name === "PluginRouteError"
			? new PluginRouteError(code, message, status, details)
			: new Error(message);
	return Object.assign(error, { name, stack: `${name}: ${message}\n${stack}`.trimEnd() });
}
