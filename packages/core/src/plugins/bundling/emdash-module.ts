// What `emdash` and `emdash/plugin` mean in a bundle of backend code.

export { PluginRouteError } from "../guest/route-error.js";

/** The site checks a sandboxed plugin by its manifest, so this only lends its types. */
export function definePlugin<Definition>(definition: Definition): Definition {
	return definition;
}
