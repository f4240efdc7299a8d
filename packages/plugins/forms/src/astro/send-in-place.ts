const NOT_SENT = "The form could not be sent. Check your connection, and try again.";

interface Reply {
	success?: boolean;
	error?: { message?: string; details?: { html?: string } };
}

async function post(form: HTMLFormElement): Promise<Reply> {
	const pairs = Array.from(new FormData(form), ([name, value]) => [name, value as string]);
	try {
		const response = await fetch(form.getAttribute("action") ?? "", {
			method: "POST",
			headers: { "X-EmDash-Request": "1" },
			body: new URLSearchParams(pairs),
		});
		return await response.json();
	} catch {
		return {};
	}
}

/** Sends its form without leaving the page. */
class SendInPlace extends HTMLElement {
	constructor() {
		super();
		this.addEventListener("submit", (event) => {
			event.preventDefault();
			if (!this.ariaBusy) void this.#send(event.target as HTMLFormElement);
		});
	}

	async #send(form: HTMLFormElement): Promise<void> {
		this.ariaBusy = "true";
		const { success, error } = await post(form);
		this.ariaBusy = null;
		if (success) {
			this.toggleAttribute("data-sent", true);
			this.querySelector<HTMLElement>(".ec-form-sent")?.focus();
			return;
		}
		// The server's form, since a cached page may lack a field that is now required.
		const html = error?.details?.html;
		if (html) form.outerHTML = html;
		const summary = this.querySelector<HTMLElement>(".ec-form-summary");
		if (!summary) return;
		if (!html) summary.textContent = error?.message ?? NOT_SENT;
		summary.hidden = false;
		summary.focus();
	}
}

customElements.define("emdash-form", SendInPlace);
