import { type ElementOf, routeOptions } from "@emdash-cms/contracts/block-kit";
import { skipToken, useQuery } from "@tanstack/react-query";

import { useAdmin } from "../admin-context.js";
import type { Choice } from "../ui/select-field.js";
import { callRoute } from "./call-route.js";
import { distinct } from "./elements/input.js";

interface Choices {
	choices: Choice[];
	isLoading: boolean;
	error: Error | null;
}

/** An element's own options, and then those of its `optionsRoute`. */
export function useChoices(pluginId: string, element: ElementOf): Choices {
	const { base } = useAdmin();
	const name = element.type === "select" ? element.optionsRoute : undefined;
	const { data, isLoading, error } = useQuery({
		queryKey: ["block-kit-options", pluginId, name],
		queryFn: name ? () => callRoute({ base, pluginId, name, reply: routeOptions }, {}) : skipToken,
	});
	const own = "options" in element ? element.options : [];
	const fetched = (data?.items ?? []).map((item) => ({ value: item.id, label: item.name }));
	return { choices: distinct([...own, ...fetched]), isLoading, error };
}
