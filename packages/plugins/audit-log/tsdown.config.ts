import { pluginBuild } from "../tsdown.base.ts";

export default pluginBuild(["src/index.ts", "src/sandbox.ts"]);
