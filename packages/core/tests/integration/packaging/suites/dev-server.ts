import { afterAll, beforeAll, describe, expect, test } from "vitest";

import { bearer, ok, restClient } from "../../../support/http.ts";
import { CLEAN_VISIT, visitEditorInDev } from "../support/admin-visit.ts";
import { type Server, SLOW } from "../support/project.ts";
import { project } from "../support/tarball.ts";

const PATIENTLY = { timeout: 30_000 };

describe("astro dev on a new database", SLOW, () => {
	let server: Server;
	const anonymous = (route: string) => restClient(server.url, {})(route);
	const newToken = async () =>
		(await ok(anonymous("POST setup/dev-bypass?token=1&content=0"))).token as string;

	beforeAll(async () => {
		project.reset("typed");
		server = await project.serveDev();
	});
	afterAll(() => server?.stop());

	test("has written the types by the time it is ready", () => {
		expect(project.read("emdash-env.d.ts")).toContain("export interface Post {");
	});

	test.each(["setup", "auth"])("%s/dev-bypass refuses to leave the site", async (group) => {
		for (const target of ["https://example.com/", "//example.com", "/\\example.com"]) {
			const reply = await anonymous(
				`GET ${group}/dev-bypass?redirect=${encodeURIComponent(target)}`,
			);
			expect([reply.status, reply.error.code]).toEqual([400, "INVALID_REDIRECT"]);
			expect(reply.headers.getSetCookie()).toEqual([]);
		}
	});

	test("the bypass sets the site up, and seeds entries unless content=0", async () => {
		const first = await ok(anonymous("GET setup/dev-bypass?content=0"));
		expect(first).toMatchObject({
			success: true,
			user: { email: "dev@emdash.local", name: "Dev Admin", role: 50 },
			migrations: [],
			userCreated: true,
		});
		expect(first).not.toHaveProperty("token");
		expect(await ok(anonymous("GET setup/status"))).toEqual({ needsSetup: false });
		expect(await server.text("/")).not.toContain("Jerry");

		expect((await ok(anonymous("POST setup/dev-bypass"))).userCreated).toBe(false);
		expect(await server.text("/")).toContain("Jerry");
	});

	test("token=1 gives a token that replaces the one before", async () => {
		const tokens = [await newToken(), await newToken()];
		expect(tokens[1]).toMatch(/^ec_pat_/);
		const replies = tokens.map((token) => restClient(server.url, bearer(token))("GET auth/me"));
		expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([401, 200]);
	});

	test("auth/dev-bypass signs in with its first cookie", async () => {
		const [cookie] = (await anonymous("GET auth/dev-bypass")).headers.getSetCookie();
		const me = await ok(restClient(server.url, { Cookie: cookie!.split(";")[0]! })("GET auth/me"));
		expect(me.email).toBe("dev@emdash.local");
	});

	test("opens the admin from a cold cache", async () => {
		expect(await visitEditorInDev(server.url)).toEqual(CLEAN_VISIT);
	});

	test("rewrites the types when the model changes", async () => {
		const rest = restClient(server.url, bearer(await newToken()));
		await ok(
			rest("POST schema/collections/posts/fields", {
				slug: "stars",
				label: "Stars",
				type: "integer",
			}),
		);
		await expect.poll(() => project.read("emdash-env.d.ts"), PATIENTLY).toContain("stars?: number");
	});

	test("the types cover entry.data and locals.user", async () => {
		await server.stop();
		const { output } = await project.astro(["check"]);
		expect(output.match(/(?<=error.*: ).*/g)).toEqual([
			expect.stringContaining("'misspeltMember' does not exist on type 'User'"),
			expect.stringContaining("'misspeltField' does not exist on type 'Post'"),
		]);
	});
});
