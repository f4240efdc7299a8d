import { describeHandlers } from "../guest/handlers.js";

/** The `describeHandlers` of a bundle's default export. */
export async function describeBundle(code: string): Promise<Record<string, unknown>> {
	const module = await import(
		/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`
	);
	return JSON.parse(JSON.stringify(describeHandlers(module.default)));
}
