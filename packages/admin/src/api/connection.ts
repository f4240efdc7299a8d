import { type Client, createClient } from "@emdash-cms/contracts/client";
import { QueryClient } from "@tanstack/react-query";

import { isTransient, NetworkError } from "./failure.js";

/** Saves wait in line, so one that hangs must not hold up the rest for good. */
const TIMEOUT_MS = 60_000;

export async function send(url: string, init: RequestInit): Promise<Response> {
	const signals = [AbortSignal.timeout(TIMEOUT_MS), ...(init.signal ? [init.signal] : [])];
	try {
		return await fetch(url, { ...init, signal: AbortSignal.any(signals) });
	} catch (cause) {
		throw new NetworkError(url, { cause });
	}
}

export function createApi(base: string): Client {
	return createClient({ baseUrl: base, fetch: send });
}

export function createQueryClient(): QueryClient {
	// By default a request made offline would wait in silence. It should fail and say so.
	const networkMode = "always";
	return new QueryClient({
		defaultOptions: {
			queries: {
				networkMode,
				refetchOnReconnect: true,
				retry: (failures, error) => failures < 1 && isTransient(error),
			},
			mutations: { networkMode },
		},
	});
}
