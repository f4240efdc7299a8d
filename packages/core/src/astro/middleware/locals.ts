import type { User } from "@emdash-cms/auth";

import type { Storage } from "../../storage/storage.js";

export interface EmDashLocals {
	/** Whoever is signed in, on public pages too. */
	user?: User;
	emdash: {
		/** The URL of a stored file. */
		getPublicMediaUrl(storageKey: string): string;
		/** The file store. */
		storage: Storage;
	};
}

/** Astro's own type for `locals` gains these members only in a site, through `emdash/locals`. */
export function setLocals(locals: object, members: Partial<EmDashLocals>): void {
	Object.assign(locals, members);
}
