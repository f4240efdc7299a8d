import dns from "node:dns/promises";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";

import { beforeEach, describe, expect, it, vi } from "vitest";

import { webServer } from "../../support/web-server.ts";
import { PLACES, useSiteIn } from "./places.ts";
import { directorOf, scripted } from "./scripted.ts";

const BINARY = [0, 255, 128, 10];
const text = ({ bytes }: any) => Buffer.from(bytes).toString();

/** Redirects to the query's `to`, and otherwise answers with the request. */
function mirror() {
	return webServer(async (request, response) => {
		const { method, headers } = request;
		const body = (await buffer(request)).toString("latin1");
		const query = new URLSearchParams(request.url!.slice(1));
		const Location = query.get("to");
		if (Location !== null) response.writeHead(Number(query.get("status") ?? 302), { Location });
		else response.setHeader("Content-Type", "application/json");
		response.end(JSON.stringify({ method, headers, body }));
	});
}

// Every name leads to this machine, and no resolver is asked.
beforeEach(() => {
	const lookup = vi.spyOn(dns, "lookup");
	lookup.mockResolvedValue([{ address: "127.0.0.1", family: 4 }] as any);
	return () => lookup.mockRestore();
});

describe.each(PLACES.filter(({ dialect }) => dialect === "sqlite"))(
	"ctx.http under $list",
	(place) => {
		const plugins = [
			scripted("listed", ["network:request"], ["API.test", "*.shop.test", "inner.test"]),
			scripted("star", ["network:request"], ["*"]),
			scripted("unrestricted", ["network:request:unrestricted"]),
			scripted("none", ["network:request"]),
		];
		const allowedFetchHosts = [
			"api.test",
			"a.api.test",
			"shop.test",
			"a.b.shop.test",
			"myshop.test",
		];
		const site = useSiteIn(place, plugins, { allowedFetchHosts });
		const fetchAs = (id: string, url: string, init = {}) =>
			directorOf(site, id).ctx("fetch", url, init);
		const sent = async (url: string, init = {}) =>
			JSON.parse(text(await fetchAs("listed", url, init)));
		const at = ({ byName }: { byName: string }, host = "api.test") =>
			byName.replace("localhost", host);

		it("reaches the hosts that it lists, and a private one only if the site lists it too", async () => {
			const server = await mirror();
			const cases = [
				["listed", "api.test", "ok"],
				["listed", "shop.test", "ok"],
				["listed", "a.b.shop.test", "ok"],
				["listed", "a.api.test", "allowedHosts"],
				["listed", "myshop.test", "allowedHosts"],
				["listed", "inner.test", "not a public address"],
				["star", "myshop.test", "ok"],
				["star", "127.0.0.1", "not a public address"],
				["unrestricted", "myshop.test", "ok"],
				["unrestricted", "localhost", "not a public address"],
				["none", "api.test", "allowedHosts"],
			] as const;
			for (const [id, host, expected] of cases) {
				const outcome = await fetchAs(id, at(server, host)).then(() => "ok", String);
				expect(outcome, `${id} at ${host}`).toContain(expected);
			}
			expect(server.asked).toHaveLength(5);
		});

		it("sends text, forms and bytes, but not its own Host or length", async () => {
			const url = at(await mirror());
			const headers = { Host: "inner.test", "Content-Length": "1", "X-Key": "k" };
			expect(await sent(url, { method: "post", body: "é", headers })).toMatchObject({
				method: "POST",
				headers: { host: new URL(url).host, "content-length": "2", "x-key": "k" },
				body: "Ã©",
			});
			expect(await sent(url, { method: "PUT", form: { a: "1 2" } })).toMatchObject({
				headers: { "content-type": "application/x-www-form-urlencoded;charset=UTF-8" },
				body: "a=1+2",
			});
			const { body } = await sent(url, { method: "DELETE", bytes: BINARY });
			expect(body).toBe(String.fromCharCode(...BINARY));
		});

		it("gives a Response of any status, unpacked and bounded", async () => {
			const server = await webServer(({ url }, response) => {
				const headers = { "Content-Encoding": "gzip", "Content-Type": "image/png" };
				response.writeHead(url === "/empty" ? 204 : 404, headers);
				response.end(gzipSync(url === "/huge" ? Buffer.alloc(9 * 2 ** 20) : Buffer.from(BINARY)));
			});
			const url = at(server);
			const reply = await fetchAs("listed", url);
			expect(reply).toMatchObject({
				status: 404,
				statusText: "Not Found",
				ok: false,
				bytes: BINARY,
			});
			expect(reply.headers["content-type"]).toBe("image/png");
			expect(reply.headers).not.toHaveProperty("content-encoding");
			expect(await fetchAs("listed", `${url}/empty`)).toMatchObject({ status: 204, bytes: [] });
			expect(await fetchAs("listed", url, { method: "HEAD" })).toMatchObject({ bytes: [] });
			await expect(fetchAs("listed", `${url}/huge`)).rejects.toThrow("over the limit");
		});

		it("checks each redirect, and drops credentials across origins", async () => {
			const [first, second] = [await mirror(), await mirror()];
			const via = (to: string, status = 302) =>
				`${at(first)}/?${new URLSearchParams({ to, status: `${status}` })}`;
			const secrets = { authorization: "Bearer s", cookie: "s=1", "x-api-key": "s" };
			const post = { method: "POST", body: "{}", headers: { ...secrets, "Content-Type": "a/b" } };

			await expect(fetchAs("listed", via(at(second, "myshop.test")))).rejects.toThrow(
				"allowedHosts",
			);
			await expect(fetchAs("listed", via(at(second, "inner.test")))).rejects.toThrow(
				"not a public",
			);
			await expect(fetchAs("listed", via(at(second)), { redirect: "error" })).rejects.toThrow(
				"redirects",
			);
			expect(await fetchAs("listed", via(at(second)), { redirect: "manual" })).toMatchObject({
				status: 302,
			});
			expect(second.asked).toEqual([]);

			expect(await fetchAs("listed", via("/end"))).toMatchObject({
				redirected: true,
				url: `${at(first)}/end`,
			});
			expect(await sent(via("/"), post)).toMatchObject({
				method: "GET",
				body: "",
				headers: secrets,
			});
			const moved = await sent(via(at(second), 307), post);
			expect(moved).toMatchObject({
				method: "POST",
				body: "{}",
				headers: { "content-type": "a/b" },
			});
			expect(Object.keys(secrets).filter((name) => name in moved.headers)).toEqual([]);

			const chain = (length: number): string => (length ? via(chain(length - 1)) : "/");
			expect((await fetchAs("listed", chain(5))).status).toBe(200);
			await expect(fetchAs("listed", chain(6))).rejects.toThrow("more than 5 times");
		});
	},
);
