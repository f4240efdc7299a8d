import { useRefreshOf } from "../../api/queries.js";

/** For after a plugin has come, gone or changed. */
export function useRefreshPlugins(): () => Promise<void> {
	const refresh = useRefreshOf("plugin", "manifest", "email", "marketplaceListLeftData");
	const refreshListings = useRefreshOf("marketplace");
	return () => {
		// A marketplace that is down must not hold up an uninstall.
		void refreshListings();
		return refresh();
	};
}
