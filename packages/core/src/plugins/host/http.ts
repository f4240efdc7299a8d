import { bareHost, isAmongHosts } from "@emdash-cms/contracts";
import * as z from "zod";

import { EmDashError } from "../../errors.js";
import { type Fetched, guardedFetch } from "../../network/guarded-fetch.js";
import { pack, type PackedBytes } from "../guest/bytes.js";
import type { PackedResponse } from "../guest/transfers.js";
import type { PluginManifest } from "../manifest.js";
import { reachableHosts } from "../reachable-hosts.js";
import { bytesInput } from "./bytes.js";
import { type HostMethods, method } from "./method.js";

const MAX_MIB = 8;
const MAX_BYTES = MAX_MIB * 1024 * 1024;
const TIME_LIMIT_MS = 30_000;
const WITHOUT_BODY = [204, 205, 304];

const init = z.object({
	method: z
		.string()
		.toUpperCase()
		.regex(/^(?!CONNECT$|TRACE$)[A-Z-]+$/, "Must be a method like GET or POST.")
		.optional(),
	headers: z.record(z.string(), z.string()).optional(),
	body: bytesInput
		.refine(({ length }) => length <= MAX_BYTES, `Must be at most ${MAX_MIB} MiB.`)
		.optional(),
	redirect: z.enum(["follow", "manual", "error"]).optional(),
});

function checkHost(manifest: PluginManifest, url: URL): void {
	const host = bareHost(url.hostname);
	if (isAmongHosts(reachableHosts(manifest), host)) return;
	const message = `The plugin "${manifest.id}" may not fetch from "${host}", which is not in its allowedHosts.`;
	throw new EmDashError(message, "FORBIDDEN");
}

async function readBody({ headers, body }: Fetched): Promise<PackedBytes> {
	const bytes = await new Response(body).arrayBuffer();
	if (headers.get("Content-Encoding")?.toLowerCase() === "gzip") {
		headers.delete("Content-Encoding");
		headers.delete("Content-Length");
	}
	// A Response that is made from text would name a type of its own.
	if (!headers.has("Content-Type")) return pack(bytes);
	try {
		return { text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes) };
	} catch {
		return pack(bytes);
	}
}

export const httpMethods: HostMethods = {
	"http.fetch": method(
		{ needs: "network:request", takes: { url: z.string(), init } },
		async (args, { site, plugin }): Promise<PackedResponse> => {
			const reply = await guardedFetch(args.url, {
				...args.init,
				check: (url) => checkHost(plugin.manifest, url),
				allowedHosts: site.config.allowedFetchHosts,
				maxBytes: MAX_BYTES,
				timeLimitMs: TIME_LIMIT_MS,
			});
			const { url, redirects, status, statusText, headers } = reply;
			const isEmpty = args.init.method === "HEAD" || WITHOUT_BODY.includes(status);
			if (isEmpty) await reply.body.cancel();
			const body = isEmpty ? undefined : await readBody(reply);
			const redirected = redirects > 0;
			return { url: url.href, redirected, status, statusText, headers: [...headers], body };
		},
	),
};
