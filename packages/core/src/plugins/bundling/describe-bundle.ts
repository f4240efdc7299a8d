import { isRecord } from "@emdash-cms/contracts";

import { EmDashValidationError, messageOf } from "../../errors.js";
import { LIMITS } from "../sandbox/limits.js";
import { PluginThread } from "../sandbox/thread.js";

const TIME_LIMIT_MS = 30_000;

/** The `describeHandlers` of a bundle's default export. The code runs in a sandbox, without a `ctx`. */
export async function describeBundle(code: string): Promise<Record<string, unknown>> {
	const thread = new PluginThread("backend.js", code, LIMITS);
	const link = { call: async () => undefined, signal: AbortSignal.timeout(TIME_LIMIT_MS) };
	try {
		const described = await thread.invoke({ kind: "describe" }, link);
		// These alone, or the code could overrule the capabilities that were declared for it.
		const { hooks, routes, mcp } = isRecord(described) ? described : {};
		return { hooks, routes, ...(mcp !== undefined && { mcp }) };
	} catch (error) {
		throw new EmDashValidationError(messageOf(error));
	} finally {
		thread.dispose();
	}
}
