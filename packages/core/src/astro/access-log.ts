import { environment } from "../environment.js";
import { logInfo } from "../log.js";

// Read once, since every cached page passes here.
const isOn = environment("LOG") === "requests";

async function logged(answer: () => Promise<Response>): Promise<Response> {
	const start = performance.now();
	let status = 500;
	try {
		const response = await answer();
		({ status } = response);
		return response;
	} finally {
		logInfo(`${status} ${Math.round(performance.now() - start)} ms`);
	}
}

/** With `EMDASH_LOG=requests`, writes a line for the current request once its reply has begun. */
export function withAccessLog(answer: () => Promise<Response>): Promise<Response> {
	return isOn ? logged(answer) : answer();
}
