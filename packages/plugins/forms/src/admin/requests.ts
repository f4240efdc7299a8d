import { apiFetch } from "emdash/plugin-utils";
import { useCallback, useEffect, useState } from "react";

import { API_PATH } from "../form.js";
import { m } from "./messages.js";

interface Details {
	issues?: { path: string; message: string }[];
	/** Of the form that someone else has saved. */
	revision?: number;
}

export class RequestError extends Error {
	readonly details: Details;

	constructor(message: string, details: Details = {}) {
		super(message);
		this.details = details;
	}
}

export function asRequestError(error: unknown): RequestError {
	return error instanceof RequestError ? error : new RequestError(m.offline);
}

async function send(route: string, body?: object): Promise<Response> {
	const headers = { "Content-Type": "application/json" };
	const init = body && { method: "POST", headers, body: JSON.stringify(body) };
	const response = await apiFetch(`${API_PATH}/${route}`, init);
	if (response.ok) return response;
	const { error } = await response.json();
	throw new RequestError(error.message, error.details);
}

/** A POST if there is a body. */
export async function call<Data>(route: string, body?: object): Promise<Data> {
	return (await (await send(route, body)).json()).data;
}

/** A plain link could not send the header that a private route asks for. */
export async function download(route: string, filename: string): Promise<void> {
	const href = URL.createObjectURL(await (await send(route)).blob());
	Object.assign(document.createElement("a"), { href, download: filename }).click();
	setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export interface Loaded<Data> {
	data?: Data;
	error?: RequestError;
	/** What is shown stays until the new data is there. */
	reload: () => void;
}

export function useLoaded<Data>(route: string): Loaded<Data> {
	const [result, setResult] = useState<{ route: string; data?: Data; error?: RequestError }>();
	const [turn, setTurn] = useState(0);
	useEffect(() => {
		let isWanted = true;
		call<Data>(route).then(
			(data) => isWanted && setResult({ route, data }),
			(error: unknown) => isWanted && setResult({ route, error: asRequestError(error) }),
		);
		return () => void (isWanted = false);
	}, [route, turn]);
	const reload = useCallback(() => setTurn((last) => last + 1), []);
	return result?.route === route ? { ...result, reload } : { reload };
}
