import Clip from "./clip.astro";
import ProductCard from "./product-card.astro";
import Rule from "./rule.astro";

export const blockComponents = { "product-card": ProductCard, clip: Clip, break: Rule };
