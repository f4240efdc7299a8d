import * as z from "zod";

import { logError, logInfo, logWarning } from "../../log.js";
import { type HostMethods, method } from "./method.js";

const MAX_LINE_LENGTH = 8000;
const WRITERS = { debug: logInfo, info: logInfo, warn: logWarning, error: logError };

export const logMethods: HostMethods = {
	"log.write": method(
		{
			takes: {
				level: z.enum(["debug", "info", "warn", "error"]),
				message: z.string(),
				data: z.string().optional(),
			},
			isCacheable: true,
		},
		({ level, message, data }, { site, plugin }) => {
			if (level === "debug" && !site.config.dev) return;
			const text = data === undefined ? message : `${message} ${data}`;
			WRITERS[level](`[plugin ${plugin.manifest.id}]`, text.slice(0, MAX_LINE_LENGTH));
		},
	),
};
