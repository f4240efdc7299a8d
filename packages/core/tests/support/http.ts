export type Send = (url: string, init?: RequestInit) => Promise<Response>;

export interface Reply {
	status: number;
	headers: Headers;
	/** The envelope's `data`. */
	data: any;
	error: any;
}

export type Rest = (
	route: string,
	body?: unknown,
	headers?: Record<string, string>,
) => Promise<Reply>;

/** Calls the REST API as any HTTP client would: `rest("PUT content/posts/hello", { data })`. */
export function restClient(
	site: string,
	defaults: Record<string, string>,
	send: Send = fetch,
): Rest {
	return async (route, body, headers) => {
		const [method, ...path] = route.split(" ");
		const response = await send(`${site}/_emdash/api/${path.join(" ")}`, {
			method,
			headers: { "Content-Type": "application/json", ...defaults, ...headers },
			body: body === undefined ? undefined : JSON.stringify(body),
		});
		const { data, error } = await response.json();
		return { status: response.status, headers: response.headers, data, error };
	};
}

export function bearer(token: string) {
	return { Authorization: `Bearer ${token}` };
}

/** The data of a call that must succeed. */
export async function ok(call: Promise<Reply>): Promise<any> {
	const { status, data, error } = await call;
	if (status >= 300) throw new Error(`${status} ${JSON.stringify(error)}`);
	return data;
}
