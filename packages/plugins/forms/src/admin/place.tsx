import { type ComponentProps, type MouseEvent, type ReactNode, useSyncExternalStore } from "react";

/** Where in the plugin's page the user is. It is kept in the address's query. */
export interface Place {
	form?: string;
	view?: string;
	cursor?: string;
}

function hrefOf(place: Place): string {
	const query = new URLSearchParams(Object.entries(place).filter(([, value]) => value));
	return query.size > 0 ? `?${query.toString()}` : location.pathname;
}

function subscribe(onChange: () => void): () => void {
	// The second hears of the admin's own links too, where the browser has it.
	const navigation: EventTarget | undefined = Reflect.get(window, "navigation");
	const listening = new AbortController();
	addEventListener("popstate", onChange, { signal: listening.signal });
	navigation?.addEventListener("currententrychange", onChange, { signal: listening.signal });
	return () => listening.abort();
}

export function usePlace(): Place {
	const query = useSyncExternalStore(subscribe, () => location.search);
	return Object.fromEntries(new URLSearchParams(query));
}

export function goTo(place: Place, how: "pushState" | "replaceState" = "pushState"): void {
	history[how](null, "", hrefOf(place));
	dispatchEvent(new PopStateEvent("popstate"));
}

export function Link({ to, children, ...rest }: { to: Place } & ComponentProps<"a">): ReactNode {
	function follow(event: MouseEvent): void {
		if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
		event.preventDefault();
		goTo(to);
	}
	return (
		<a {...rest} href={hrefOf(to)} onClick={follow}>
			{children}
		</a>
	);
}
