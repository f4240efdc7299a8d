/** Thrown by a route to set its reply. Any other error is a 500 that says nothing. */
export class PluginRouteError extends Error {
	override name = "PluginRouteError";
	readonly code: string;
	readonly status: number;
	readonly details: unknown;

	constructor(code: string, message: string, status = 400, details?: unknown) {
		super(message);
		this.code = code;
		this.status = status;
		this.details = details;
	}

	static badRequest(message: string, details?: unknown): PluginRouteError {
		return new PluginRouteError("BAD_REQUEST", message, 400, details);
	}

	static unauthorized(message = "Unauthorized"): PluginRouteError {
		return new PluginRouteError("UNAUTHORIZED", message, 401);
	}

	static forbidden(message = "Forbidden"): PluginRouteError {
		return new PluginRouteError("FORBIDDEN", message, 403);
	}

	static notFound(message = "Not found"): PluginRouteError {
		return new PluginRouteError("NOT_FOUND", message, 404);
	}

	static conflict(message: string, details?: unknown): PluginRouteError {
		return new PluginRouteError("CONFLICT", message, 409, details);
	}

	static internal(message = "Internal error"): PluginRouteError {
		return new PluginRouteError("INTERNAL_ERROR", message, 500);
	}
}

/** By name, since a plugin may carry its own copy of the class. */
export function isRouteError(error: unknown): error is PluginRouteError {
	return error instanceof Error && error.name === "PluginRouteError";
}
