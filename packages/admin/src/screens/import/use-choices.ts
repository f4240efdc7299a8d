import { useState } from "react";

/** Only what the admin has chosen. The rest follows the suggestions. */
export interface Choices {
	/** By post type. A null slug leaves it out. */
	types: Record<string, { slug: string | null; isNew?: boolean }>;
	/** By post type, whether what was published is published here. */
	publish: Record<string, boolean>;
	/** From a login to a user's id, or to null for a guest. */
	authors: Record<string, string | null>;
	importMedia: boolean;
	importSections: boolean;
	importHiddenMeta: boolean;
	skipExisting: boolean;
	replacesTitle: boolean;
	locale?: string;
}

const SUGGESTED: Choices = {
	types: {},
	publish: {},
	authors: {},
	importMedia: true,
	importSections: true,
	importHiddenMeta: true,
	skipExisting: false,
	replacesTitle: false,
};

function read(key: string): Choices {
	try {
		return { ...SUGGESTED, ...JSON.parse(sessionStorage.getItem(key) ?? "{}") };
	} catch {
		return SUGGESTED;
	}
}

/** They outlast a reload, and a visit to another screen to mend a field or invite an author. */
export function useChoices(jobId: string): [Choices, (changes: Partial<Choices>) => void] {
	const key = `emdash:import:${jobId}`;
	const [choices, setChoices] = useState(() => read(key));
	function choose(changes: Partial<Choices>): void {
		const next = { ...choices, ...changes };
		setChoices(next);
		try {
			sessionStorage.setItem(key, JSON.stringify(next));
		} catch {
			// Without storage they last as long as the screen.
		}
	}
	return [choices, choose];
}
