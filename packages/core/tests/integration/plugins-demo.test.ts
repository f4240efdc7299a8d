import { join } from "node:path";

import { expect, it, onTestFinished } from "vitest";

import { cliJson } from "../support/cli.ts";
import { ADMIN_EMAIL } from "../support/demo.ts";
import { bearer, ok, restClient } from "../support/http.ts";
import { freePort, serve, temporaryFolder, WORKSPACE } from "../support/process.ts";

const DEMO = join(WORKSPACE, "demos/plugins-demo");

it("the plugins demo starts, keeps its form's page cached, and installs from its marketplace", async () => {
	const folder = temporaryFolder();
	onTestFinished(folder.remove);
	const [database, port] = [join(folder.path, "data.db"), await freePort()];
	const server = await serve(process.execPath, [join(DEMO, "scripts/start.ts"), DEMO], /Ctrl-C/, {
		cwd: folder.path,
		env: { HOST: "127.0.0.1", PORT: String(port), EMDASH_DATABASE_URL: database },
	});
	onTestFinished(() => server.stop());
	const url = `http://127.0.0.1:${port}`;
	const { token } = await cliJson([
		"auth",
		"token",
		"--email",
		ADMIN_EMAIL,
		"--database",
		database,
	]);
	const rest = restClient(url, bearer(token));
	async function visit(path: string) {
		const response = await fetch(url + path);
		return [response.headers.get("X-EmDash-Cache"), await response.text()];
	}
	const page = (outcome: string, text: string) => [outcome, expect.stringContaining(text)];

	const { items } = await ok(rest("GET admin/plugins"));
	expect(items.map(({ id, status, sandboxed }: any) => [id, status, sandboxed])).toEqual([
		["field-kit", "active", false],
		["forms", "active", false],
		["audit-log", "active", false],
		["webhook-notifier", "active", true],
	]);
	expect(await visit("/recipes/roast-squash-soup")).toEqual(page("miss", "900 ml"));

	expect(await visit("/classes")).toEqual(page("miss", "Ask for a place"));
	const answers = { name: "Ada", email: "ada@example.com", class: "Bread, on Tuesday" };
	await ok(restClient(url, {})("POST plugins/forms/submit/booking", answers));
	expect(await visit("/classes")).toEqual(page("hit", "Ask for a place"));
	const { form } = await ok(rest("GET plugins/forms/forms/get?id=booking"));
	await ok(rest("POST plugins/forms/forms/save", { ...form, submitLabel: "Count me in" }));
	expect(await visit("/classes")).toEqual(page("miss", "Count me in"));

	expect(await visit("/")).toEqual(["miss", expect.not.stringContaining("two places left")]);
	const { releases } = await (await fetch(`${url}/marketplace/index.json`)).json();
	const [{ version, checksum, findings }] = releases;
	expect(findings).toEqual([]);
	const consent = { capabilities: [], allowedHosts: [], publicRoutes: ["current"] };
	await ok(rest("POST admin/marketplace/plugins/notice/install", { version, checksum, consent }));
	expect(await visit("/")).toEqual(page("miss", "two places left"));
	await ok(rest("POST plugins/notice/admin", { type: "form_submit", values: { text: "Closed" } }));
	expect(await visit("/")).toEqual(page("miss", ">Closed<"));
});
