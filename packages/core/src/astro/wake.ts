import { currentRuntime } from "../site/current-runtime.js";

// Astro loads the middleware on the first request, but a schedule must not wait for a visitor.
currentRuntime().catch((error: unknown) => console.error("[emdash]", error));
