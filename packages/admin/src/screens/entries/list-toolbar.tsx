import { hasPermission } from "@emdash-cms/auth";
import { Search } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";

import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { PAUSE_MS } from "../../ui/use-debounced.js";
import { changeList, type ListQuery, VIEWS } from "./list-query.js";

export function ListToolbar({ label, query }: { label: string; query: ListQuery }): ReactNode {
	const seesDrafts = hasPermission(useSite().user, "content:read_drafts");
	return (
		<div className="list-toolbar">
			{seesDrafts && (
				<fieldset className="list-views" aria-label={m.entries.views}>
					{VIEWS.map((view) => (
						<button
							key={view}
							type="button"
							aria-pressed={view === query.view}
							onClick={() => changeList({ status: view === "all" ? undefined : view })}
						>
							{m.entries.view[view]}
						</button>
					))}
				</fieldset>
			)}
			{query.view !== "trash" && <SearchBox label={m.entries.search(label)} q={query.q} />}
		</div>
	);
}

/** The address follows at each pause: browsers refuse to change it for every key. */
function SearchBox({ label, q }: { label: string; q: string }): ReactNode {
	const [typed, setTyped] = useState<string>();
	useEffect(() => {
		if (typed === undefined) return undefined;
		const timer = setTimeout(() => {
			changeList({ q: typed }, { replace: true });
			setTyped(undefined);
		}, PAUSE_MS);
		return () => clearTimeout(timer);
	}, [typed]);
	return (
		<div className="search-box">
			<Search />
			<input
				type="search"
				className="control"
				aria-label={label}
				placeholder={label}
				value={typed ?? q}
				onChange={(event) => setTyped(event.target.value)}
			/>
		</div>
	);
}
