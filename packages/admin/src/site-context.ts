import type { CollectionWithFields, TaxonomyDef } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { createContext, use } from "react";

/** What every signed-in screen knows. */
export interface Site {
	user: OutputOf<"authMe">;
	title: string;
	/** The zone in which every time is shown and entered. */
	timeZone: string;
	/** Set on a site with several locales. */
	i18n: OutputOf<"manifestGet">["i18n"];
	/** In the order of the navigation. */
	collections: readonly CollectionWithFields[];
	/** With their labels in the default locale. */
	taxonomies: readonly TaxonomyDef[];
	plugins: OutputOf<"manifestGet">["plugins"];
	signsUploads: boolean;
}

export const SiteContext = createContext<Site | undefined>(undefined);

export function useSite(): Site {
	const site = use(SiteContext);
	if (!site) throw new Error("useSite() works only on a signed-in screen.");
	return site;
}

export function useCollection(slug: string | undefined): CollectionWithFields | undefined {
	return useSite().collections.find((collection) => collection.slug === slug);
}

export function useTaxonomiesOf({ slug }: CollectionWithFields): TaxonomyDef[] {
	return useSite().taxonomies.filter(({ collections }) => collections.includes(slug));
}

export function singularOf({ label, labelSingular }: CollectionWithFields | TaxonomyDef): string {
	return labelSingular || label;
}
