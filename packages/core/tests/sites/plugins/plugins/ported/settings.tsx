import { useEffect, useState } from "react";

const ROUTE = "/_emdash/api/plugins/ported/settings";

const load = async () => (await fetch(ROUTE)).json();

export default function ClosingWords() {
	const [stored, setStored] = useState<{ closing: string | null }>();
	useEffect(() => void load().then(setStored), []);
	async function save(form: FormData) {
		await fetch(ROUTE, { method: "POST", body: JSON.stringify(Object.fromEntries(form)) });
		setStored(await load());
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
