import { apiFetch, getErrorMessage, isRecord, parseApiResponse } from "emdash/plugin-utils";
import { memo, useEffect, useState } from "react";

import "./admin.css";

type Notes = { notes: { text: string }[] };

const call = (route: string, init?: RequestInit) =>
	apiFetch(`/_emdash/api/plugins/@acme/notes/${route}`, init);

function useNotes() {
	const state = useState<Notes>();
	const [, setNotes] = state;
	useEffect(
		() =>
			void call("list")
				.then(parseApiResponse<Notes>)
				.then(setNotes),
		[setNotes],
	);
	return state;
}

function Board() {
	const [board, setBoard] = useNotes();
	const [problem, setProblem] = useState("");
	async function add(form: FormData) {
		const body = JSON.stringify({ text: form.get("text") });
		const headers = { "Content-Type": "application/json" };
		const response = await call("add", { method: "POST", headers, body });
		if (response.ok) setBoard(await parseApiResponse<Notes>(response));
		else setProblem(await getErrorMessage(response, "It was not added."));
	}
	return (
		<div className="space-y-6">
			<h1 className="text-3xl font-bold">The board</h1>
			<form action={add}>
				<p>
					<label>
						Note <input name="text" />
					</label>
				</p>
				<button type="submit">Add note</button> <button type="reset">Start over</button>
			</form>
			<p>{problem}</p>
			<table>
				<thead>
					<tr>
						<th>Text</th>
					</tr>
				</thead>
				<tbody>
					{board?.notes.map(({ text }) => (
						<tr key={text}>
							<td>{text}</td>
						</tr>
					))}
				</tbody>
			</table>
		</div>
	);
}

function Count() {
	const [board] = useNotes();
	return <p className="note-count">{board?.notes.length} noted</p>;
}

function Stars({ id, label, value, options, onChange }: any) {
	return (
		<div className="field">
			<label htmlFor={id}>{label}</label>
			<select id={id} value={value ?? 0} onChange={({ target }) => onChange(Number(target.value))}>
				{Array.from({ length: (options?.most ?? 5) + 1 }, (_, count) => (
					<option key={count} value={count}>
						{"★".repeat(count) || "Unrated"}
					</option>
				))}
			</select>
		</div>
	);
}

/** Careless: it changes its value in place, and hands over what is no value. */
function Votes({ value, onChange }: any) {
	const votes = isRecord(value) ? value : {};
	const vote = () => onChange(Object.assign(votes, { up: Number(votes.up ?? 0) + 1 }));
	return (
		<div className="cluster">
			<button onClick={vote}>Vote up</button>
			<button onClick={onChange}>Hand over the event</button>
		</div>
	);
}

export const pages = { board: Board, "/board/about": () => <p>Notes are short.</p> };
export const widgets = { count: memo(Count) };
export const fields = { stars: Stars, votes: Votes };

export const contentEditorPanels = [
	{
		id: "about",
		title: "About this review",
		collections: ["reviews"],
		component: ({ collection, entry }: any) => (
			<p>
				{entry.data.title} is in {collection}.
			</p>
		),
	},
];

export const contentListColumns = [
	{
		id: "place",
		label: "Place in list",
		order: 2,
		collections: ["reviews"],
		cell: ({ item, visibleItems }: any) =>
			`${visibleItems.indexOf(item) + 1} of ${visibleItems.length}`,
	},
	{
		id: "collection",
		label: "For admins",
		order: 1,
		minRole: 50,
		collections: (slug: string) => slug === "reviews",
		cell: ({ collection }: any) => `in ${collection}`,
	},
];
