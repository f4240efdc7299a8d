import type { Limits } from "./limits.js";

const OUTBOUND = new Set(["http.fetch", "email.send"]);

/** Counts one invocation's calls to the host. */
export class Allowance {
	readonly #limits: Limits;
	#calls = 0;
	#requests = 0;
	#lines = 0;

	constructor(limits: Limits) {
		this.#limits = limits;
	}

	/** Gives the arguments to send, or throws if the call is one too many. */
	spend(method: string, args: string): string {
		const { hostCalls, requests, logLines } = this.#limits;
		if (method === "log.write") {
			if (++this.#lines <= logLines) return args;
			const notice = `It logged more than ${logLines} lines in one call. The rest are left out.`;
			if (this.#lines === logLines + 1) return JSON.stringify({ 0: "warn", 1: notice });
			throw new Error(notice);
		}
		if (++this.#calls > hostCalls) {
			throw new Error(`A handler may use ctx ${hostCalls} times at most.`);
		}
		if (OUTBOUND.has(method) && ++this.#requests > requests) {
			throw new Error(`A handler may send ${requests} requests and e-mails at most.`);
		}
		return args;
	}
}
