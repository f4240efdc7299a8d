import { useRef, useState } from "react";

import type { Field, Form, Kind } from "../form.js";
import { m } from "./messages.js";

/** A form as it is being typed. It has no id until it is saved. */
export type Draft = Omit<Form, "id"> & { id?: string };

/** The id is never used again, so a new field cannot inherit the answers of a removed one. */
export function newField(kind: Kind = "text", label = "", required = false): Field {
	const [random = 0] = crypto.getRandomValues(new Uint32Array(1));
	return { id: `f${random.toString(36)}`, kind, label, help: "", required, options: [] };
}

export function newDraft(): Draft {
	const { name, email, message, submitLabel, confirmation } = m.starter;
	const fields = [
		{ ...newField("text", name, true), id: "name" },
		{ ...newField("email", email, true), id: "email" },
		{ ...newField("textarea", message, true), id: "message" },
	];
	return { name: "", fields, submitLabel, confirmation, notify: [], revision: 0 };
}

function read(key: string): Draft | undefined {
	try {
		return JSON.parse(sessionStorage.getItem(key) ?? "null") ?? undefined;
	} catch {
		return undefined;
	}
}

type Update = (latest: Draft | undefined) => Draft | undefined;

/** Unsaved changes are kept in the tab, so that following a link or reloading loses none. */
export function useChanges(formId = ""): [Draft | undefined, (update: Update) => void] {
	const key = `emdash-forms:${formId}`;
	const [changed, setChanged] = useState(() => read(key));
	const latest = useRef(changed);
	function change(update: Update): void {
		const draft = (latest.current = update(latest.current));
		setChanged(draft);
		try {
			if (draft) sessionStorage.setItem(key, JSON.stringify(draft));
			else sessionStorage.removeItem(key);
		} catch {
			// Without storage they last as long as the view.
		}
	}
	return [changed, change];
}
