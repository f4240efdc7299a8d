// The shapes that Field Kit's widgets store in the JSON fields of a recipe. Any part may be unset.

export const SEASONS = ["spring", "summer", "autumn", "winter"];

export interface RecipeParts {
	facts: { serves?: number; minutes?: number; colour?: string };
	ingredients: { amount?: string; name?: string }[];
	keywords: string[];
	/** By meal, then by season. */
	served: Record<string, Record<string, boolean>>;
}

export function partsOf(data: Partial<Record<keyof RecipeParts, unknown>>): RecipeParts {
	const { facts, ingredients, keywords, served } = data;
	return {
		facts: Object(facts),
		ingredients: Array.isArray(ingredients) ? ingredients : [],
		keywords: Array.isArray(keywords) ? keywords : [],
		served: Object(served),
	};
}
