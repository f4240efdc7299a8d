import { useEffect, useState } from "react";

const ROUTE = "/_emdash/api/plugins/ported/settings";

export default function ClosingWords() {
	const [stored, setStored] = useState<{ closing: string | null }>();
	const load = async () => setStored(await (await fetch(ROUTE)).json());
	useEffect(() => void load(), []);
	async function save(form: FormData) {
		await fetch(ROUTE, { method: "POST", body: JSON.stringify(Object.fromEntries(form)) });
		await load();
	}
	return (
		<form action={save}>
			<h1>Closing words</h1>
			<p>Now: {stored && (stored.closing ?? "none")}</p>
			<label>
				Words <input name="closing" />
			</label>
			<button>Keep</button>
		</form>
	);
}
