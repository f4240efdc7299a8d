import { AwsV4Signer } from "aws4fetch";

import { EmDashStorageError, messageOf } from "../errors.js";
import { type BucketPlace, keysOf, type S3Descriptor } from "./bucket.js";

const ATTEMPTS = 4;
const FIRST_PAUSE_MS = 100;
/** Until the reply's headers. It has to cover sending one part. */
const TIME_LIMIT_MS = 60_000;

export interface S3Request {
	method: string;
	key: string;
	query?: Record<string, string>;
	headers?: Record<string, string>;
	body?: Uint8Array<ArrayBuffer> | string;
}

/** The text of an element of S3's flat XML. */
export function elementIn(xml: string, name: string): string | undefined {
	return new RegExp(`<${name}>([^<]*)</${name}>`).exec(xml)?.[1];
}

export function bucketFault(problem: string, cause?: unknown): EmDashStorageError {
	return new EmDashStorageError(`The bucket failed: ${problem}`, cause);
}

export function refusalIn(status: number, xml: string): EmDashStorageError {
	return bucketFault(
		[status, elementIn(xml, "Code"), elementIn(xml, "Message")].filter(Boolean).join(" "),
	);
}

function mayPass({ status }: Response): boolean {
	return status >= 500 || status === 429 || status === 408;
}

/** Signed requests to one bucket. */
export class S3Client {
	readonly #place: BucketPlace;
	readonly #descriptor: S3Descriptor;
	readonly #signingKeys = new Map<string, ArrayBuffer>();

	constructor(place: BucketPlace, descriptor: S3Descriptor) {
		this.#place = place;
		this.#descriptor = descriptor;
	}

	/** With `inQuery` the address alone is enough, for a request with exactly these headers. */
	sign(
		{ method, key, query, headers }: S3Request,
		inQuery = false,
	): Promise<{ url: URL; headers: Headers }> {
		const { endpoint, bucket, region } = this.#place;
		const path = [bucket, ...key.split("/")].map(encodeURIComponent).join("/");
		const url = `${endpoint.replace(/\/+$/, "")}/${path}${query ? `?${new URLSearchParams(query).toString()}` : ""}`;
		return new AwsV4Signer({
			...keysOf(this.#descriptor),
			url,
			method,
			headers,
			region,
			service: "s3",
			signQuery: inQuery,
			allHeaders: inQuery,
			cache: this.#signingKeys,
		}).sign();
	}

	/** Tries again after a fault that may pass. Every request here can be repeated without harm. */
	async send(request: S3Request): Promise<Response> {
		for (let attempt = 1; ; attempt++) {
			const { url, headers } = await this.sign(request);
			const clock = new AbortController();
			const timer = setTimeout(() => clock.abort(new Error("It timed out.")), TIME_LIMIT_MS);
			try {
				const { method, body } = request;
				const response = await fetch(url, {
					method,
					headers,
					body,
					redirect: "manual",
					signal: clock.signal,
				});
				if (!mayPass(response) || attempt === ATTEMPTS) return response;
				await response.body?.cancel();
			} catch (error) {
				const cause = (error instanceof Error && error.cause) || error;
				if (attempt === ATTEMPTS) throw bucketFault(messageOf(cause), error);
			} finally {
				clearTimeout(timer);
			}
			const pause = FIRST_PAUSE_MS * 2 ** attempt * Math.random();
			await new Promise((resolve) => setTimeout(resolve, pause));
		}
	}

	/** For a request that must succeed. S3 may also report a failure in the body of a 200. */
	async ask(request: S3Request): Promise<{ headers: Headers; xml: string }> {
		const response = await this.send(request);
		const xml = await response.text().catch((error: unknown) => {
			throw bucketFault(messageOf(error), error);
		});
		if (!response.ok || xml.includes("<Error>")) throw refusalIn(response.status, xml);
		return { headers: response.headers, xml };
	}
}
