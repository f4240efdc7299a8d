import { environment } from "../../environment.js";
import { EmDashError, messageOf } from "../../errors.js";
import { guardedFetch } from "../../network/guarded-fetch.js";
import { retryAfter } from "../../network/retry-after.js";
import type { SiteConfig } from "../../site-config.js";
import type { Bytes } from "../../storage/storage.js";

const DEFAULT_SILENCE_SECONDS = 15;
/** For one file. */
export const TIME_LIMIT_MS = 15 * 60_000;
const ATTEMPTS = 3;
/** A server that asks for patience is alive, and worth more tries. */
const ATTEMPTS_IF_ASKED = 6;
const FIRST_WAIT_MS = 500;
const MAX_WAITING_MS = 90_000;
/** After this many files in a row, a host is taken for down, and is left alone for a while. */
const MAX_UNANSWERED = 4;
const DOWN_MS = 60_000;
const UNAVAILABLE: ReadonlySet<number> = new Set([408, 429, 502, 503, 504, 521, 522, 523, 524]);

export interface Download {
	/** What its server calls it. */
	label: string;
	body: Bytes;
}

interface Host {
	/** No request is sent before this, as the host has asked. */
	busyUntil: number;
	downUntil: number;
	unanswered: number;
	lastProblem: string;
}

/** A failure that another try may not meet. */
interface Hitch {
	problem: string;
	/** It says something of the whole host, and not only of this file. */
	isOfHost: boolean;
	/** The host wants fewer requests. */
	isBusy?: boolean;
	waitMs?: number;
}

function failure(message: string): EmDashError {
	return new EmDashError(message, "FETCH_FAILED");
}

function hitchOf(status: number, headers: Headers): Hitch {
	const problem = `Its server answered ${status}.`;
	if (status < 500 && !UNAVAILABLE.has(status)) throw failure(problem);
	const waitMs = retryAfter(headers);
	const isBusy = status === 429 || waitMs !== undefined;
	return { problem, isOfHost: UNAVAILABLE.has(status), isBusy, waitMs };
}

function sleepUntil(time: number, signal: AbortSignal): Promise<void> {
	signal.throwIfAborted();
	return new Promise((resolve) => {
		const wake = (): void => {
			clearTimeout(timer);
			signal.removeEventListener("abort", wake);
			resolve();
		};
		const timer = setTimeout(wake, time - Date.now());
		signal.addEventListener("abort", wake);
	});
}

/** Calls a request off once its server has been silent for too long. A slow one may take its time. */
class Watchdog {
	readonly seconds = Number(environment("IMPORT_MEDIA_TIMEOUT")) || DEFAULT_SILENCE_SECONDS;
	readonly #stop = new AbortController();
	readonly signal = this.#stop.signal;

	watch<Value>(pending: Promise<Value>): Promise<Value> {
		const timer = setTimeout(() => this.#stop.abort(), this.seconds * 1000);
		return pending.finally(() => clearTimeout(timer));
	}

	watchBody(body: Bytes): Bytes {
		const reader = body.getReader();
		const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
			const { value } = await this.watch(reader.read());
			if (value) controller.enqueue(value);
			else controller.close();
		};
		return new ReadableStream({ pull, cancel: () => reader.cancel() }, { highWaterMark: 0 });
	}
}

/** Fetches files with retries, and remembers which hosts are busy or down. */
export class Downloader {
	readonly #config: SiteConfig;
	readonly #hosts = new Map<string, Host>();

	constructor(config: SiteConfig) {
		this.#config = config;
	}

	/** `take` is called again if the body breaks off. */
	async get<Taken>(
		url: URL,
		signal: AbortSignal,
		take: (download: Download) => Promise<Taken>,
	): Promise<Taken> {
		const blank = { busyUntil: 0, downUntil: 0, unanswered: 0, lastProblem: "" };
		const host = this.#hosts.get(url.origin) ?? blank;
		this.#hosts.set(url.origin, host);
		for (let attempt = 1, waited = 0; ; attempt++) {
			while (host.busyUntil > Date.now()) await sleepUntil(host.busyUntil, signal);
			if (host.downUntil > Date.now()) {
				throw failure(`${url.host} is not giving files at present. ${host.lastProblem}`);
			}
			const tried = await this.#try(url, host, signal, take);
			if ("taken" in tried) return tried.taken;

			const { problem, isOfHost, isBusy, waitMs = 0 } = tried;
			const wait = Math.max(waitMs, FIRST_WAIT_MS * 4 ** (attempt - 1) * (0.5 + Math.random() / 2));
			const isSpent =
				attempt >= (isBusy ? ATTEMPTS_IF_ASKED : ATTEMPTS) || (waited += wait) > MAX_WAITING_MS;
			if (isSpent || host.unanswered >= MAX_UNANSWERED) {
				const isAway = waitMs > MAX_WAITING_MS;
				host.lastProblem = isAway
					? `${problem} It asks to wait ${Math.ceil(waitMs / 60_000)} minutes.`
					: problem;
				if (isOfHost && (isAway || ++host.unanswered >= MAX_UNANSWERED)) {
					host.downUntil = Date.now() + Math.max(waitMs, DOWN_MS);
				}
				throw failure(host.lastProblem);
			}
			if (isBusy) host.busyUntil = Math.max(host.busyUntil, Date.now() + wait);
			else await sleepUntil(Date.now() + wait, signal);
		}
	}

	async #try<Taken>(
		url: URL,
		host: Host,
		signal: AbortSignal,
		take: (download: Download) => Promise<Taken>,
	): Promise<{ taken: Taken } | Hitch> {
		const watchdog = new Watchdog();
		const brokenOff = (error: unknown, isOfHost: boolean): Hitch => {
			signal.throwIfAborted();
			if (!(error instanceof EmDashError && error.code === "FETCH_FAILED")) throw error;
			if (watchdog.signal.aborted) {
				return { problem: `Its server sent nothing for ${watchdog.seconds} s.`, isOfHost: true };
			}
			const problem = isOfHost ? messageOf(error) : "Its server broke off before the file's end.";
			return { problem, isOfHost };
		};
		const reply = await watchdog
			.watch(
				guardedFetch(url.href, {
					maxBytes: this.#config.maxUploadSize,
					allowedHosts: this.#config.allowedFetchHosts,
					timeLimitMs: TIME_LIMIT_MS,
					signal: AbortSignal.any([signal, watchdog.signal]),
				}),
			)
			.catch((error: unknown) => brokenOff(error, true));
		if ("problem" in reply) return reply;

		if (reply.status !== 200) {
			if (!UNAVAILABLE.has(reply.status)) host.unanswered = 0;
			await reply.body.cancel();
			return hitchOf(reply.status, reply.headers);
		}
		const label = reply.headers.get("Content-Type") ?? "";
		return take({ label, body: watchdog.watchBody(reply.body) }).then(
			(taken) => {
				host.unanswered = 0;
				return { taken };
			},
			(error: unknown) => brokenOff(error, false),
		);
	}
}
