import { type ReactNode, useMemo, useState } from "react";

import type { BlockProps } from "../block-list.js";
import { useMutation } from "@tanstack/react-query";
import { InvalidInput, issuesOf } from "../../api/failure.js";
import { Button } from "../../ui/button.js";
import { FormFailure } from "../../ui/form.js";
import { useConversation } from "../context.js";
import { ElementList } from "../elements/element-list.js";
import type { Values } from "../elements/input.js";
import { INPUTS } from "../elements/registry.js";
import { initialValues, problemsOf, readable } from "../elements/values.js";
import { readElement } from "../read-part.js";

export function FormBlock({ block }: BlockProps<"form">): ReactNode {
	const { block_id, fields, submit } = block;
	const { action_id } = submit;
	const { send, cause } = useConversation();
	const parts = useMemo(() => fields.map(readElement), [fields]);
	const initial = useMemo(() => initialValues(parts, INPUTS), [parts]);
	const [edits, setEdits] = useState<Values>({});
	const values = { ...initial, ...edits };

	// Other values mean that the form is now about something else, unless it has just been sent.
	const given = JSON.stringify(initial);
	const [editedOver, setEditedOver] = useState(given);
	if (given !== editedOver) {
		setEditedOver(given);
		const isOwnReply = cause?.type === "form_submit" && cause.action_id === action_id;
		if (!isOwnReply) setEdits({});
	}

	const submission = useMutation({
		async mutationFn(): Promise<void> {
			const problems = problemsOf(parts, values, INPUTS);
			if (problems.size > 0) throw new InvalidInput(problems);
			// Hidden inputs are sent too, or the plugin might take them for emptied.
			const entries = Object.entries(values).map(([name, value]) => [name, readable(value)]);
			const sent = Object.fromEntries(entries);
			const reply = await send({ type: "form_submit", action_id, block_id, values: sent });
			// Without new blocks, the initial values are still those from before.
			if (reply.outcome === "refused" || !reply.hasBlocks) return;
			const isSince = ([name, value]: [string, unknown]): boolean => value !== values[name];
			setEdits((latest) => Object.fromEntries(Object.entries(latest).filter(isSince)));
		},
	});
	const wasFaulty = issuesOf(submission.error).size > 0;

	return (
		<form
			className="card stack kit-form"
			noValidate
			onSubmit={(event) => {
				event.preventDefault();
				if (!submission.isPending) submission.mutate();
			}}
		>
			<ElementList
				parts={parts}
				values={values}
				onChange={(name, value) => setEdits((latest) => ({ ...latest, [name]: value }))}
				errors={wasFaulty ? problemsOf(parts, values, INPUTS) : undefined}
				inputs={INPUTS}
			/>
			<FormFailure error={submission.error} />
			<Button type="submit" variant="primary" isPending={submission.isPending}>
				{submit.label}
			</Button>
		</form>
	);
}
