import type { Project } from "./project.ts";

export async function signInLink(project: Project, site: string): Promise<string> {
	return (await project.emdash("auth", "link", "--email", "admin@example.com", "--url", site)).url;
}

/** Spends a sign-in link as its page's form does. */
export async function signIn(project: Project, site: string) {
	const { origin, pathname, searchParams } = new URL(await signInLink(project, site));
	const reply = await fetch(origin + pathname, {
		method: "POST",
		body: searchParams,
		redirect: "manual",
	});
	const [cookie] = reply.headers.getSetCookie();
	if (!cookie) throw new Error(`Signing in answered ${reply.status}, with no cookie.`);
	return { headers: { Cookie: cookie.split(";")[0]! } };
}
