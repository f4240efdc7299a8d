import { subscribe } from "node:diagnostics_channel";
import type { Server, ServerResponse } from "node:http";

import { atMost, backgroundWork } from "../background.js";

/** Together within the 30 seconds that orchestrators commonly allow. */
const REQUESTS_MS = 20_000;
const BACKGROUND_MS = 5000;

const servers = new Set<Server>();
const unanswered = new Set<ServerResponse>();

function closed(response: ServerResponse): Promise<unknown> {
	return new Promise((resolve) => response.once("close", resolve));
}

async function answerTheRest(): Promise<void> {
	for (const server of servers) server.close();
	// A connection that is kept alive may bring one more request meanwhile.
	while (unanswered.size > 0) {
		for (const response of unanswered) response.shouldKeepAlive = false;
		await Promise.all(Array.from(unanswered, closed));
	}
}

async function shutDown(): Promise<void> {
	// A program that runs the site as middleware, and listens for the signal, ends it in its own way.
	if (process.listenerCount("SIGTERM") > 0) return;
	await atMost(REQUESTS_MS, answerTheRest());
	await atMost(BACKGROUND_MS, backgroundWork());
	process.exit(0);
}

/** Astro's adapter would drop the requests in flight. A second signal ends the process at once. */
export function finishRequestsOnSigterm(): void {
	// The adapter does not hand out its server, but Node tells of each request.
	subscribe("http.server.request.start", (message) => {
		const { server, response } = message as { server: Server; response: ServerResponse };
		servers.add(server);
		unanswered.add(response);
		response.once("close", () => unanswered.delete(response));
	});
	// First in line, so that it can still count the listeners that were added with `once`.
	process.prependOnceListener("SIGTERM", () => void shutDown());
}
