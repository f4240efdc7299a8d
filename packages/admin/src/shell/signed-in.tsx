import { type ReactNode, useMemo } from "react";
import { Redirect } from "wouter";

import { useAdmin } from "../admin-context.js";
import { statusOf } from "../api/failure.js";
import { useOperation } from "../api/queries.js";
import { m } from "../messages/index.js";
import { usePlace } from "../routing/location.js";
import { paths } from "../routing/paths.js";
import { type Site, SiteContext } from "../site-context.js";
import { LoadFailure, Skeleton } from "../ui/query-view.js";
import { Shell } from "./shell.js";

/** Loads what every screen needs. Once it has, no later failure takes the screen away. */
export function SignedIn(): ReactNode {
	const { branding } = useAdmin();
	const { pathname, search } = usePlace();
	const me = useOperation("authMe", {});
	const manifest = useOperation("manifestGet", {});

	const site = useMemo((): Site | undefined => {
		if (!me.data || !manifest.data) return undefined;
		return {
			user: me.data,
			title: branding?.siteName || manifest.data.site.title || m.common.product,
			collections: Object.values(manifest.data.collections).map(({ definition }) => definition),
		};
	}, [me.data, manifest.data, branding]);

	if (site) {
		return (
			<SiteContext value={site}>
				<Shell />
			</SiteContext>
		);
	}
	if (statusOf(me.error) === 401) {
		const query = new URLSearchParams({ redirect: pathname + search });
		return <Redirect replace to={`${paths.login}?${query.toString()}`} />;
	}
	const error = me.error ?? manifest.error;
	const retry = (): void => void Promise.all([me.refetch(), manifest.refetch()]);
	return (
		<main>
			{error ? <LoadFailure isScreen error={error} onRetry={retry} /> : <Skeleton isScreen />}
		</main>
	);
}
