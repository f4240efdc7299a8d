import type { ErrorCode } from "@emdash-cms/contracts";

import { EmDashValidationError } from "../errors.js";
import type { EventOf, HookName, ResultOf } from "./declarations.js";

/** A plugin stopped the work, and nothing was changed. */
export class HookRefusal extends EmDashValidationError {
	override name = "HookRefusal";
	readonly pluginId: string;
	/** What its handler threw. It has none if the handler returned `false`. */
	readonly reason: string | undefined;

	constructor(plugin: { id: string; name: string }, code: ErrorCode, reason?: string) {
		super(`The plugin "${plugin.name}" refused this.${reason ? ` ${reason}` : ""}`, code);
		this.pluginId = plugin.id;
		this.reason = reason;
	}
}

export interface Provider<Name extends HookName> {
	pluginId: string;
	/** Fails if the handler does. */
	run(event: EventOf<Name>): Promise<ResultOf<Name> | undefined>;
}

/** All that a feature knows of plugins. A handler's failure is logged and shown in the admin. */
export interface Hooks {
	has(name: HookName): Promise<boolean>;
	/** Passes an event through the handlers. Throws a `HookRefusal` if the hook can refuse, and one does. */
	filter<Name extends HookName>(name: Name, event: EventOf<Name>): Promise<EventOf<Name>>;
	/**
	 * Tells of something that is done, and never fails. It waits a moment for the handlers, and lets
	 * slow ones go on after the response. `event` is not called if there are none. It may give
	 * several, which are told in turn.
	 */
	notify<Name extends HookName>(
		name: Name,
		event: () => EventOf<Name> | Promise<EventOf<Name> | EventOf<Name>[]>,
	): Promise<void>;
	/** What each handler gives, in their order. */
	collect<Name extends HookName>(name: Name, event: EventOf<Name>): Promise<ResultOf<Name>[]>;
	/** For an exclusive hook: the plugin that was chosen, or else the only one. */
	provider<Name extends HookName>(name: Name): Promise<Provider<Name> | undefined>;
}
