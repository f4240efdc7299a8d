import { logError } from "../log.js";
import { currentRuntime } from "../site/current-runtime.js";
import { finishRequestsOnSigterm } from "./shutdown.js";

async function wake(): Promise<void> {
	const runtime = await currentRuntime();
	try {
		await runtime.ready();
	} catch {
		// The clock tries again, and says what is wrong.
		return;
	}
	if (!(await (await import("../auth/setup.js")).needsSetup(runtime.store))) return;
	await (await import("../auth/setup-code.js")).printSetupCode(runtime.store);
}

finishRequestsOnSigterm();
// Astro loads the middleware on the first request, but neither a schedule nor the owner of a new
// site must wait for a visitor.
wake().catch(logError);
