import Form from "./form.astro";

export const blockComponents = { form: Form };
