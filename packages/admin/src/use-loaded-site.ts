import { useMemo } from "react";

import { useAdmin } from "./admin-context.js";
import { useOperation } from "./api/queries.js";
import { m } from "./messages/index.js";
import type { Site } from "./site-context.js";

/** An admin may change the role at any time, and the screens should follow. */
const ROLE_CHECK_MS = 20_000;

/** The site's zone, or the browser's if the site has none that this browser knows. */
function usableZone(timeZone: string | undefined): string {
	try {
		const format = new Intl.DateTimeFormat(undefined, { timeZone });
		return timeZone ?? format.resolvedOptions().timeZone;
	} catch {
		return usableZone(undefined);
	}
}

interface LoadedSite {
	/** Once it is there, no later failure takes it away. */
	site: Site | undefined;
	error: Error | null;
	retry: () => void;
}

/** Loads the value of `SiteContext`. */
export function useLoadedSite(): LoadedSite {
	const { branding } = useAdmin();
	const me = useOperation("authMe", {}, { refetchInterval: ROLE_CHECK_MS });
	const manifest = useOperation("manifestGet", {});

	const site = useMemo((): Site | undefined => {
		if (!me.data || !manifest.data) return undefined;
		return {
			user: me.data,
			title: branding?.siteName || manifest.data.site.title || m.common.product,
			timeZone: usableZone(manifest.data.site.timezone),
			i18n: manifest.data.i18n,
			collections: Object.values(manifest.data.collections).map(({ definition }) => definition),
			taxonomies: manifest.data.taxonomies,
			plugins: manifest.data.plugins,
			signsUploads: manifest.data.signsUploads,
		};
	}, [me.data, manifest.data, branding]);

	const retry = (): void => void Promise.all([me.refetch(), manifest.refetch()]);
	return { site, error: me.error ?? manifest.error, retry };
}
