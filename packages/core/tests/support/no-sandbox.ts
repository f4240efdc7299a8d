export function createSandboxRunner(): never {
	throw new Error("workerd has no threads for the sandbox.");
}
