import { generateSecret } from "@emdash-cms/auth";

import { planNewOption, readOptions } from "../database/repositories/options.js";
import type { Store } from "../database/store.js";
import { environment } from "../environment.js";

const OPTION = "secret:preview";

/** Nothing, while none is set and no link has been made. */
export async function findPreviewSecret(store: Store): Promise<string | undefined> {
	const secret = environment("PREVIEW_SECRET") ?? (await readOptions(store, OPTION))[""];
	return typeof secret === "string" ? secret : undefined;
}

/** One is generated and stored on first use, so that every process has the same. */
export function ensurePreviewSecret(store: Store): Promise<string> {
	return store.write(async (batch) => {
		const stored = await findPreviewSecret(store);
		if (stored !== undefined) return stored;
		const secret = generateSecret();
		planNewOption(batch, OPTION, secret);
		return secret;
	});
}
